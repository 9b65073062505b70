package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import cpms.server.api.alerts.AlertCourier;
import cpms.server.database.TestDatabase;
import cpms.server.endtoend.Cable;
import cpms.server.web.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A member whose neighbour never comes, with a webhook that fails its first call. */
class AlertsTest {

    private static final String SETTINGS = """
            alertWebhook: "http://127.0.0.1:%d/hook"
            group:
              limitKw: 20
              secret: a-secret-for-the-tests
              members:
                north: { share: 0.5 }
                south: { share: 0.5 }
            sites:
              north:
                limitAmps: 20
                chargers:
                  - { id: "A <b>", kw: 3.68, wiring: L2, password: "${PASSWORD}" }
            """;

    private static final List<JsonNode> posted = new CopyOnWriteArrayList<>();
    private static HttpServer hook;
    private static Cable cable;
    private static Rig rig;
    private static AlertCourier courier;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        AtomicInteger calls = new AtomicInteger();
        hook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        hook.createContext("/hook", exchange -> {
            boolean works = calls.incrementAndGet() > 1;
            if (works) {
                posted.add(Json.read(exchange.getRequestBody().readAllBytes()));
            }
            exchange.sendResponseHeaders(works ? 204 : 500, -1);
            exchange.close();
        });
        hook.start();
        TestDatabase database = TestDatabase.of(folder);
        cable = new Cable(database.address());
        rig = new Rig(
                folder,
                database.settingVia(cable.url())
                        + SETTINGS.formatted(hook.getAddress().getPort()));
        courier = AlertCourier.start(rig.node, rig.time);
    }

    @AfterAll
    static void stop() throws IOException {
        courier.close();
        rig.close();
        cable.close();
        hook.stop(0);
    }

    @Test
    void anAlertOpensAndClosesInTheApiAndAtTheWebhook() throws Exception {
        String path = "/chargers/A%20%3Cb%3E/trust";
        rig.put(path, Rig.JSON, "{\"trust\": \"uncontrolled\"}").text();
        awaitPosted("trust-lowered", false);
        assertThat(rig.get("/alerts?open=true").text()).contains("\"kind\":\"trust-lowered\",\"subject\":\"A <b>\"");
        assertThat(rig.get("/chargers").text()).contains("\"trust\":\"uncontrolled\"", "\"outsideLedger\":false");
        assertThat(rig.get("/sites").text())
                .contains("{\"id\":\"north\",\"phase\":\"L2\",\"unit\":\"A\",\"limit\":20,\"ledger\":16}");

        rig.put(path, Rig.FORM, "{\"trust\": \"out-of-service\"}").text();
        JsonNode closed = awaitPosted("trust-lowered", true);
        assertThat(rig.get("/alerts").json().get("items")).contains(closed);
        assertThat(rig.get("/alerts?open=true").text()).doesNotContain("trust-lowered");
        assertThat(rig.get("/chargers").text()).contains("\"outsideLedger\":true");
    }

    @Test
    void anOperatorConfirmsForAnAbsentMember() throws Exception {
        assertThat(rig.get("/group").text()).contains("\"south\"],\"links\"");
        assertThat(rig.get("/sites").text()).contains("\"shareW\":0");
        assertThat(awaitPosted("share-withheld", false).get("message").asText()).contains("south");

        for (int times = 0; times < 2; times++) {
            assertThat(rig.put("/group/members/south/confirmation", Rig.JSON, "")
                            .text())
                    .contains("\"awaited\":[]");
        }
        awaitPosted("share-withheld", true);
        assertThat(rig.get("/sites").text()).contains("\"shareW\":10000");
    }

    @Test
    void badRequestsNameTheCure() throws Exception {
        assertThat(rig.put("/chargers/B/trust", Rig.JSON, "{}").problem(404)).contains("no charger 'B'");
        assertThat(rig.put("/chargers/A%20%3Cb%3E/trust", Rig.JSON, "{\"trust\": 1}")
                        .problem(400))
                .contains("follows-commands");
        assertThat(rig.put("/group/members/west/confirmation", Rig.JSON, "").problem(404))
                .contains("which members the group awaits");
        assertThat(rig.get("/alerts?open=no").problem(400)).contains("open=true");
    }

    @Test
    void theWebhookHearsThatTheDatabaseIsDownWhileItIs() throws Exception {
        cable.freeze();
        JsonNode opened = awaitPosted("site-down", false);

        cable.thaw();
        JsonNode closed = awaitPosted("site-down", true);
        assertThat(closed.get("openedAt")).isEqualTo(opened.get("openedAt"));
        assertThat(rig.get("/alerts").json().get("items")).contains(closed);
    }

    private static JsonNode awaitPosted(String kind, boolean closed) {
        return await().atMost(Rig.PATIENCE)
                .until(
                        () -> posted.stream()
                                .filter(alert -> alert.get("kind").asText().equals(kind)
                                        && alert.hasNonNull("closedAt") == closed)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }
}
