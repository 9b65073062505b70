package cpms.server.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.nio.charset.StandardCharsets;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Sets Logback up, which finds this class as a service. Code starts faster than a logback.xml. */
public final class Logging extends ContextAwareBase implements Configurator {
    /** The least that cpms itself logs. Libraries speak only when something is wrong. */
    public enum Threshold {
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        apply(loggers, LogFormat.TEXT, Threshold.INFO);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** From now on, for the whole process. */
    public static void use(LogFormat format, Threshold threshold) {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext loggers) {
            apply(loggers, format, threshold);
        }
    }

    /** Brings in what would otherwise reach stderr in a format of its own: the JDBC driver, and threads that die. */
    public static void captureStrays() {
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) ->
                LoggerFactory.getLogger(Logging.class).error("The thread {} has died", thread.getName(), failure));
    }

    private static void apply(LoggerContext loggers, LogFormat format, Threshold threshold) {
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(stderr(loggers, format));
        root.setLevel(threshold == Threshold.ERROR ? Level.ERROR : Level.WARN);
        loggers.getLogger("cpms").setLevel(Level.toLevel(threshold.name()));
        // It logs a stack trace for each try to reach a broker. The meter says once what is wrong.
        loggers.getLogger("io.vertx.mqtt").setLevel(Level.OFF);
    }

    private static ConsoleAppender<ILoggingEvent> stderr(LoggerContext loggers, LogFormat format) {
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setLayout(new LayoutBase<>() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return format.write(event);
            }
        });
        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(loggers);
        appender.setTarget("System.err");
        appender.setEncoder(encoder);
        appender.start();
        return appender;
    }
}
