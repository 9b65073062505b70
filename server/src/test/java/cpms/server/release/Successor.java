package cpms.server.release;

import cpms.config.settings.Settings;
import cpms.config.settings.SettingsFile;
import cpms.core.time.SteppedTime;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.database.TestDatabase;
import cpms.server.endtoend.Api;
import cpms.server.endtoend.Backend;
import cpms.server.endtoend.Ports;
import cpms.server.endtoend.Stage;
import cpms.server.http.HttpApi;
import cpms.server.node.Node;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Today's code in the place of a recorded site: with that site's settings, at the time of the recording. */
final class Successor implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("127\\.0\\.0\\.1:\\d+");

    final SteppedTime time;
    final Api api;
    private final Node node;
    private final HttpApi http;
    private final List<Wallbox> chargers = new ArrayList<>();

    Successor(Release release, String site, TestDatabase database, Instant start, Path folder) throws IOException {
        String yaml = ADDRESS.matcher(Files.readString(release.file(site + ".yaml")))
                .replaceAll(recorded -> "127.0.0.1:" + Ports.free())
                .replaceAll("(?m)^database:.*", "");
        Path file = Files.writeString(folder.resolve("cpms.yaml"), database.setting() + yaml);
        Settings settings = SettingsFile.read(file, Map.of("PASSWORD", Stage.PASSWORD));
        time = new SteppedTime(start);
        node = Node.start(settings, time);
        http = HttpApi.listen(node, time);
        api = new Api(httpUrl(), Backend.TOKEN);
    }

    URI httpUrl() {
        return URI.create("http://127.0.0.1:" + http.port());
    }

    URI peersUrl() {
        return URI.create("ws://127.0.0.1:" + node.settings().listen().peers().getPort());
    }

    Wallbox connect(String id, OcppVersion version) {
        Wallbox box = new Wallbox(URI.create("ws://127.0.0.1:" + node.ocppPort() + "/ocpp"), id, version, time);
        chargers.add(box);
        return box;
    }

    void pass(Duration duration) throws InterruptedException {
        time.advanceTo(time.now().plus(duration));
    }

    /** A field of its one site in {@code GET /sites}. */
    long figure(String name) {
        return api.get("/sites").requiredAt("/items/0/" + name).asLong();
    }

    @Override
    public void close() {
        chargers.forEach(Wallbox::close);
        http.close();
        node.close();
    }
}
