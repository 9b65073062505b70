package cpms.server.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A backend's HTTP API, as an operator's script sees it. Any answer but a success is an {@link AssertionError}. */
public final class Api {
    static final ObjectMapper JSON = new ObjectMapper();

    /** Short, so that a probe which a starting or paused process never answers is followed by another. */
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(10);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI base;
    private final String token;

    Api(URI base) {
        this(base, Backend.TOKEN);
    }

    public Api(URI base, String token) {
        this.base = base;
        this.token = token;
    }

    public boolean isReady() {
        try {
            return send(HttpRequest.newBuilder(base.resolve("/readyz")).timeout(PROBE_TIMEOUT))
                            .statusCode()
                    == 200;
        } catch (UncheckedIOException unanswered) {
            return false;
        }
    }

    /** Gets a route below {@code /api/v1}. */
    public JsonNode get(String route) {
        return json(to(route));
    }

    public JsonNode put(String route, String body) {
        return json(to(route).PUT(HttpRequest.BodyPublishers.ofString(body)));
    }

    public JsonNode post(String route, String body) {
        return json(to(route).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public String metrics() {
        return send(HttpRequest.newBuilder(base.resolve("/metrics"))).body();
    }

    /** The items of all pages of a list. */
    public List<JsonNode> list(String route) {
        String first = route + (route.contains("?") ? "&" : "?") + "limit=1000";
        List<JsonNode> items = new ArrayList<>();
        JsonNode page = get(first);
        page.get("items").forEach(items::add);
        while (page.hasNonNull("next")) {
            page = get(first + "&cursor=" + URLEncoder.encode(page.get("next").asText(), UTF_8));
            page.get("items").forEach(items::add);
        }
        return items;
    }

    /** A charger's sessions, newest first. */
    public List<JsonNode> sessions(String charger) {
        return list("/sessions?charger=" + charger);
    }

    /** Waits until the charger has an open session, and states its need. */
    public void stateNeed(String charger, double energyWh, Instant departure) {
        List<JsonNode> sessions = Stage.await("a session at " + charger)
                .until(
                        () -> sessions(charger),
                        all -> !all.isEmpty() && !all.get(0).hasNonNull("stoppedAt"));
        put(
                "/sessions/" + sessions.get(0).get("id").asText() + "/need",
                "{\"energyKwh\": %s, \"departure\": \"%s\"}".formatted(energyWh / 1000, departure));
    }

    /** Waits until every charger holds the zero default. A car that came earlier would draw unasked. */
    public void awaitAdoption() {
        Stage.await("the chargers hold the zero default")
                .until(() -> list("/chargers").stream()
                        .allMatch(charger -> charger.get("adopted").asBoolean()));
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private HttpRequest.Builder to(String route) {
        return HttpRequest.newBuilder(base.resolve("/api/v1" + route))
                .header("Authorization", "Bearer " + token)
                .timeout(Stage.PATIENCE);
    }

    private JsonNode json(HttpRequest.Builder request) {
        HttpResponse<String> response = send(request);
        assertThat(response.statusCode())
                .as("%s: %s", response.request(), response.body())
                .isIn(200, 201);
        return parse(response.body());
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
