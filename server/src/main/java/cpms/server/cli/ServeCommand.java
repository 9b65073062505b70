package cpms.server.cli;

import cpms.config.settings.Settings;
import cpms.config.settings.Warnings;
import cpms.config.tls.TlsFiles;
import cpms.server.api.alerts.AlertCourier;
import cpms.server.http.HttpApi;
import cpms.server.node.Node;
import cpms.server.node.Pruner;
import cpms.server.time.WallTime;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "serve", description = "Run the sites in the settings file, until Ctrl-C.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private final ConfigOption config = new ConfigOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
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
                        "{}: chargers at {}://{}:{}/ocpp/<id>, the API at {}://{}:{}/api/v1",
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
