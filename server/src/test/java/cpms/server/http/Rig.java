package cpms.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.config.settings.SettingsFile;
import cpms.server.database.TestDatabase;
import cpms.server.node.Node;
import cpms.server.time.WallTime;
import cpms.server.web.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real node with its database and its API, and a client for it. */
final class Rig implements AutoCloseable {
    static final String TOKEN = "a-token-for-the-tests";
    static final String PASSWORD = "a-password-for-the-tests";
    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded";
    static final Duration PATIENCE = Duration.ofSeconds(60);

    volatile Duration clockAhead = Duration.ZERO;
    final WallTime time = new WallTime(() -> Instant.now().plus(this.clockAhead));
    final Node node;
    private final HttpApi api;
    private final HttpClient client = HttpClient.newHttpClient();

    /** An answer from the API. */
    record Reply(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            assertThat(status()).as(response.body()).isEqualTo(200);
            return response.body();
        }

        JsonNode json() throws IOException {
            return Json.read(text().getBytes(UTF_8));
        }

        /** The detail of a problem document that has the given status. */
        String problem(int status) throws IOException {
            assertThat(status()).as(response.body()).isEqualTo(status);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            JsonNode document = Json.read(response.body().getBytes(UTF_8));
            assertThat(document.get("status").asInt()).isEqualTo(status);
            assertThat(document.get("title").asText()).isNotBlank();
            return document.get("detail").asText();
        }
    }

    Rig(Path folder, String yaml) throws IOException {
        this(folder, yaml, 0, 0);
    }

    Rig(Path folder, String yaml, int httpPort, int peersPort) throws IOException {
        String common = """
                listen: { ocpp: "127.0.0.1:0", http: "127.0.0.1:%d", peers: "127.0.0.1:%d", proxies: 127.0.0.1 }
                adminToken: %s
                slot: 10s
                settle: 1s
                """.formatted(httpPort, peersPort, TOKEN);
        Path file = Files.writeString(folder.resolve("cpms.yaml"), common + TestDatabase.addTo(yaml, folder));
        node = Node.start(SettingsFile.read(file, Map.of("PASSWORD", PASSWORD)), time);
        api = HttpApi.listen(node, time);
    }

    int port() {
        return api.port();
    }

    HttpRequest.Builder withoutToken(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path))
                .timeout(PATIENCE);
    }

    HttpRequest.Builder to(String path) {
        return withoutToken("/api/v1" + path).header("Authorization", "Bearer " + TOKEN);
    }

    Reply get(String path) throws Exception {
        return send(to(path));
    }

    Reply put(String path, String type, String body) throws Exception {
        return send(to(path).header("Content-Type", type).PUT(HttpRequest.BodyPublishers.ofString(body)));
    }

    Reply post(String path, String body) throws Exception {
        return send(to(path).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    Reply delete(String path) throws Exception {
        return send(to(path).DELETE());
    }

    static void until(Callable<Boolean> condition) {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .until(condition);
    }

    Reply send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        Contract.check(response);
        return new Reply(response);
    }

    /** What the router answers, like {@code GET /api/v1/tags/{id}}. */
    Stream<String> routes() {
        return api.router().getRoutes().stream()
                .filter(route -> route.methods() != null && route.getPath() != null)
                .flatMap(route -> route.methods().stream()
                        .map(method -> method + " " + route.getPath().replaceAll(":(\\w+)", "{$1}")))
                .filter(route -> !route.startsWith("HEAD "));
    }

    /** Sends lines that a proper client would not, and gives the head of the first answer. */
    String sendRaw(String... lines) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            socket.setSoTimeout((int) PATIENCE.toMillis());
            socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
    }

    @Override
    public void close() {
        api.close();
        node.close();
        time.close();
    }
}
