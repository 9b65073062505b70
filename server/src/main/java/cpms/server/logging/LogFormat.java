package cpms.server.logging;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How an event is written. In neither format can any text that it quotes pass for another event. */
public enum LogFormat {
    /** One line, and under it the stack trace, each of whose lines begins with a tab. */
    TEXT,
    /** One object on one line. */
    JSON;

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);
    /** Whatever can break a line, steer a terminal or turn text round. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}&&[^\\t]]");

    String write(ILoggingEvent event) {
        String time = TIME.format(event.getInstant().atZone(ZoneId.systemDefault()));
        String message = String.valueOf(event.getFormattedMessage());
        String trace = ThrowableProxyUtil.asString(event.getThrowableProxy());
        return switch (this) {
            case TEXT -> text(time, event, message, trace);
            case JSON -> json(time, event, message, trace);
        };
    }

    private static String text(String time, ILoggingEvent event, String message, String trace) {
        String logger = event.getLoggerName().substring(event.getLoggerName().lastIndexOf('.') + 1);
        String first = time + " " + event.getLevel() + " " + logger + " - " + message;
        return Stream.concat(Stream.of(first), trace.lines())
                .map(LogFormat::printable)
                .collect(Collectors.joining("\n\t", "", "\n"));
    }

    private static String json(String time, ILoggingEvent event, String message, String trace) {
        ObjectNode object = JsonNodeFactory.instance
                .objectNode()
                .put("time", time)
                .put("level", event.getLevel().toString())
                .put("logger", event.getLoggerName())
                .put("message", message);
        if (!trace.isEmpty()) {
            object.put("exception", trace);
        }
        return printable(object.toString()) + "\n";
    }

    /** The escapes are JSON's, so a JSON line still reads back as it was. */
    private static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group()
                        .chars()
                        .mapToObj(unit -> "\\u%04x".formatted(unit))
                        .collect(Collectors.joining())));
    }
}
