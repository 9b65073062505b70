package cpms.server.cli;

import cpms.config.settings.Settings;
import cpms.config.settings.Warnings;
import cpms.config.tls.TlsFiles;
import cpms.server.api.alerts.AlertCourier;
import cpms.server.http.HttpApi;
import cpms.server.logging.LogFormat;
import cpms.server.logging.Logging;
import cpms.server.node.Node;
import cpms.server.node.Pruner;
import cpms.server.time.WallTime;
import cpms.server.web.Json;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the sites in the settings file, until Ctrl-C or SIGTERM.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private final ConfigOption config = new ConfigOption();

    @Option(
            names = "--log-format",
            paramLabel = "text|json",
            description = "json is one object a line (default: text).")
    private LogFormat logFormat = LogFormat.TEXT;

    @Option(
            names = "--log-level",
            paramLabel = "debug|info|warn|error",
            description = "The least that is logged (default: info).")
    private Logging.Threshold logLevel = Logging.Threshold.INFO;

    boolean logsJson() {
        return logFormat == LogFormat.JSON;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Json.loadAhead();
        Logging.use(logFormat, logLevel);
        Logging.captureStrays();
        Logger log = LoggerFactory.getLogger(ServeCommand.class);
        Settings settings = config.read();
        Warnings.about(settings).forEach(log::warn);
        try (StopSignal stop = new StopSignal()) {
            try (WallTime time = new WallTime();
                    Node node = Node.start(settings, time);
                    HttpApi api = HttpApi.listen(node, time);
                    Pruner pruner = Pruner.start(node, time);
                    AlertCourier courier = AlertCourier.start(node, time)) {
                log.info(
                        "{}: chargers at {}://{}:{}/ocpp/<id>, the console at {}://{}:{}/, and its API under /api/v1",
                        node.isStandby() ? "Standing by" : "Ready",
                        settings.tls().ports().contains(TlsFiles.Port.OCPP) ? "wss:// or ws" : "ws",
                        settings.listen().ocpp().getHostString(),
                        node.ocppPort(),
                        settings.tls().ports().contains(TlsFiles.Port.HTTP) ? "https" : "http",
                        settings.listen().http().getHostString(),
                        api.port());
                stop.await();
            }
            log.info("Stopped. Chargers finish their plans and then wait at 0.");
            stop.succeed();
        }
        return 0;
    }
}
