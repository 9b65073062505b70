package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RefusedException;
import cpms.ocpp.rpc.RpcClient;
import cpms.server.endtoend.Ports;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three nodes on one database: one with north alone, and then two with north and south. */
class StandbyTest {
    private static final String NORTH = "north: { chargers: [{ id: N, kw: 11, password: \"${PASSWORD}\" }] }";
    private static final String BOTH = NORTH + ", south: { chargers: [{ id: S, kw: 11, password: \"${PASSWORD}\" }] }";

    @Test
    void eachNodeSpeaksOnlyForTheSitesThatItOwns(@TempDir Path folder) throws Exception {
        int splitPort = Ports.free();
        int sparePort = Ports.free();
        String settings = """
                group:
                  limitKw: 22
                  secret: a-secret-for-the-tests
                  members:
                    north: { share: 0.5, links: [south] }
                    south: { share: 0.5, url: ["ws://127.0.0.1:%s", "ws://127.0.0.1:%s"] }
                sites: { %%s }
                """.formatted(sparePort, splitPort);
        try (Rig first = new Rig(folder, settings.formatted(NORTH));
                Rig split = new Rig(folder, settings.formatted(BOTH), 0, splitPort)) {
            try (Rig spare = new Rig(folder, settings.formatted(BOTH), 0, sparePort)) {
                standsBy(spare, sparePort);
            }
            awaitLinks(split, "south");
            assertThat(split.send(split.withoutToken("/readyz")).status()).isEqualTo(200);
            assertThat(split.get("/sites").json().findValuesAsText("standby")).containsExactly("true", "false");
            assertThat(split.get("/chargers").json().findValuesAsText("id")).containsExactly("S");
            split.put("/group/profile", "text/csv", "2020-01-31T07:00,5").json();
            await().atMost(Rig.PATIENCE)
                    .until(() -> first.get("/group").json().get("limitW").asLong() == 5000);

            first.node.close();

            awaitLinks(split, "north", "south");
            assertThat(split.get("/chargers").json().findValuesAsText("id")).containsExactly("N", "S");
        }
    }

    private static void standsBy(Rig rig, int peersPort) throws Exception {
        assertThat(rig.send(rig.withoutToken("/readyz")).problem(503)).contains("stands by");
        assertThat(rig.get("/sites").json().findValues("ledgerW")).hasSize(2).allMatch(JsonNode::isNull);
        for (String route : List.of("/chargers", "/group", "/sites/north/profile")) {
            assertThat(rig.get(route).problem(503)).contains("stands by for site north");
        }
        assertThat(rig.put("/sites/south/profile", "text/csv", "2020-01-31T07:00,5")
                        .problem(503))
                .contains("stands by for site south");
        assertThat(rig.get("/sessions").status()).isEqualTo(200);
        assertThat(rig.send(rig.withoutToken("/metrics")).text()).contains("cpms_site_standby{site=\"north\"} 1.0");
        assertThatThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), peersPort).close())
                .isInstanceOf(ConnectException.class);
        try (RpcClient client = new RpcClient(rig.time)) {
            URI url = URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp");
            assertThatThrownBy(() -> client.connect(url, "N", Rig.PASSWORD, OcppVersion.V16, (action, payload) -> null)
                            .join())
                    .cause()
                    .isInstanceOfSatisfying(
                            RefusedException.class,
                            refusal -> assertThat(refusal.status()).isEqualTo(503));
        }
    }

    /** Until these are the sites that have a link, and each reaches both members. */
    private static void awaitLinks(Rig rig, String... sites) {
        await().atMost(Rig.PATIENCE).untilAsserted(() -> {
            JsonNode group = rig.get("/group").json();
            assertThat(group.get("links").findValuesAsText("site")).containsExactly(sites);
            assertThat(group.get("links").findValuesAsText("up")).containsOnly("true");
            assertThat(group.get("members").findValuesAsText("reachable")).containsExactly("true", "true");
        });
    }
}
