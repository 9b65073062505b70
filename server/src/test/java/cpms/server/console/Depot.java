package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.config.settings.SettingsFile;
import cpms.core.time.SteppedTime;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.database.TestDatabase;
import cpms.server.http.HttpApi;
import cpms.server.node.Node;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.Fleet;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real node and simulated chargers for one test class, on a clock that moves only when a test says so. */
public final class Depot implements BeforeAllCallback, AfterAllCallback {
    public static final String TOKEN = "a-token-for-the-tests";

    /** Every charger's password. The settings read it as {@code "${PASSWORD}"}. */
    public static final String PASSWORD = "a-password-for-the-tests";

    /** A Monday, at 17:01 in Oslo. */
    public static final Instant START = Instant.parse("2030-01-14T16:01:00Z");

    private final String yaml;
    private final SteppedTime time = new SteppedTime(START);
    private final HttpClient client = HttpClient.newHttpClient();
    private Path folder;
    private Node node;
    private HttpApi api;
    private Fleet fleet;

    /** The settings, apart from the ports and the token. Unless they name a database, it is a {@link TestDatabase}. */
    public Depot(String yaml) {
        this.yaml = yaml;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("cpms-console-");
        String common = """
                listen: { ocpp: "127.0.0.1:0", http: "127.0.0.1:0", peers: "127.0.0.1:0" }
                adminToken: %s
                """.formatted(TOKEN);
        Path file = Files.writeString(folder.resolve("cpms.yaml"), common + TestDatabase.addTo(yaml, folder));
        node = Node.start(SettingsFile.read(file, Map.of("PASSWORD", PASSWORD)), time);
        api = HttpApi.listen(node, time);
        fleet = new Fleet(time);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        fleet.close();
        api.close();
        node.close();
        FileUtils.deleteQuietly(folder.toFile());
    }

    public Node node() {
        return node;
    }

    public Instant now() {
        return time.now();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + api.port() + path;
    }

    /** A three-phase charger, once it has been adopted. */
    public SimulatedCharger connect(String id, OcppVersion version, long ratedW) {
        return connect(new ChargerSpec(id, PASSWORD, version, ratedW, 3, 230, ChargerSpec.Unit.W));
    }

    public SimulatedCharger connect(ChargerSpec spec) {
        SimulatedCharger charger = fleet.add(URI.create("ws://127.0.0.1:" + node.ocppPort() + "/ocpp"), spec);
        pass(Duration.ofSeconds(20));
        assertThat(charger.isConnected()).isTrue();
        return charger;
    }

    /** Returns once all that falls due meanwhile has been done. */
    public void pass(Duration duration) {
        try {
            time.advanceTo(time.now().plus(duration));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The words of a page as the admin gets it, with no script run. Any white space becomes one space. */
    public String page(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url(path)))
                .header("Authorization", "Bearer " + TOKEN)
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString())
                .body()
                .replaceAll("<[^>]*>", " ")
                .replace("&#39;", "'")
                .replaceAll("[\\s\\u00a0]+", " ");
    }

    /** Calls the API as the admin, and gives the body of an answer that must be a success. */
    public String api(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = attempt(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
        return response.body();
    }

    /** As {@link #api}, for a call that may be refused. */
    public HttpResponse<String> attempt(String method, String path, String body)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url("/api/v1" + path)))
                .header("Authorization", "Bearer " + TOKEN)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
