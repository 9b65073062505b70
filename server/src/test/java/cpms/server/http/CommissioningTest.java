package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.Fleet;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The check and the release, through the API. SwitchingTest has the finer cases, with no waiting. */
class CommissioningTest {

    private static Rig rig;
    private static Fleet fleet;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, """
                sites:
                  north:
                    limitKw: 100
                    chargers:
                      - { id: V16, kw: 6.6, password: "${PASSWORD}", settle: 3s }
                      - { id: V201, kw: 6.6, password: "${PASSWORD}", settle: 3s }
                      - { id: STOPS, kw: 6.6, password: "${PASSWORD}", control: { strategy: start-stop } }
                      - { id: DEAF, kw: 6.6, password: "${PASSWORD}" }
                      - { id: LEAVING, kw: 6.6, password: "${PASSWORD}" }
                      - { id: CANDID, kw: 6.6, password: "${PASSWORD}" }
                      - { id: AWAY, kw: 6.6, password: "${PASSWORD}" }
                  full:
                    limitKw: 3
                    chargers:
                      - { id: STARVED, kw: 6.6, password: "${PASSWORD}" }
                      - { id: HELD, kw: 6.6, password: "${PASSWORD}" }
                """);
        fleet = new Fleet(rig.time);
    }

    @AfterAll
    static void stop() {
        fleet.close();
        rig.close();
    }

    @ParameterizedTest
    @EnumSource
    void obedientChargerIsSwitchedAndTimedAndItsCarGoesOn(OcppVersion version) throws Exception {
        SimulatedCharger charger = plugIn(version.name(), version);
        await().atMost(Rig.PATIENCE).until(() -> charger.powerW() > 0);

        JsonNode finding =
                rig.post("/chargers/" + version + "/operations/check", "").json();

        assertThat(finding.get("advice").asText()).startsWith("It obeys");
        assertThat(finding.get("byReadings").asBoolean()).isTrue();
        assertThat(List.of(finding.get("onSeconds"), finding.get("offSeconds"))).allMatch(JsonNode::isNumber);
        await().atMost(Rig.PATIENCE).until(() -> charger.powerW() > 0);
    }

    @Test
    void chargerThatIsSwitchedByStopsIsFollowedFromOneSessionToTheNext() throws Exception {
        SimulatedCharger charger = plugIn("STOPS", OcppVersion.V16);
        await().atMost(Rig.PATIENCE).until(() -> charger.powerW() > 0);

        assertThat(rig.post("/chargers/STOPS/operations/check", "").text()).contains("It obeys");
        assertThat(rig.get("/sessions?charger=STOPS").json().get("items")).hasSizeGreaterThan(1);
    }

    @Test
    void chargerThatGoesOnDrawingIsToldWhatToTry() throws Exception {
        try (Puppet charger = new Puppet(rig, "DEAF").connect()) {
            assertThat(charger.post("/operations/check", "").problem(409)).contains("no session");
            charger.reads(charger.start("A", ""), () -> 6600);
            await().atMost(Rig.PATIENCE)
                    .until(() -> charger.received.stream().anyMatch(call -> call.contains("transactionId")));

            assertThat(charger.post("/operations/check", "{'seconds':4}").text())
                    .contains("\"obeys\":false", "went on drawing", "strategy: default-profile");
        }
        assertThat(rig.get("/notices?charger=DEAF&kind=check").text())
                .contains("\"status\":\"Failed\"", "went on drawing");
        assertThat(page("/chargers/DEAF")).contains("Last check: Failed", "went on drawing");
        assertThat(page("/audit?q=DEAF&failed=true")).contains(">Failed<").doesNotContain(">Done<");
    }

    @Test
    void checkGivesNoPowerThatTheLimitHasNoRoomFor() throws Exception {
        SimulatedCharger charger = plugIn("STARVED", OcppVersion.V16);

        assertThat(rig.post("/chargers/STARVED/operations/check", "{\"seconds\": 2}")
                        .text())
                .contains("\"obeys\":null", "no turn");
        assertThat(charger.deliveredWh()).isZero();
    }

    /** Any other end of a transaction that is held at 0 is taken for a pause, and its car keeps its place. */
    @Test
    void carThatAnOperatorStopsIsNotKeptToBeResumed() throws Exception {
        SimulatedCharger charger = plugIn("HELD", OcppVersion.V16);
        await().atMost(Rig.PATIENCE)
                .until(() -> charger.profilesReceived().toString().contains("transactionId"));

        rig.post("/chargers/HELD/operations/stop", "").text();

        await().atMost(Rig.PATIENCE)
                .until(() -> rig.get("/sessions?charger=HELD")
                        .json()
                        .at("/items/0/stoppedAt")
                        .isTextual());
        assertThat(state("HELD").at("/outlets/0/sessionId").isNull()).isTrue();
    }

    @Test
    void releaseClearsOurProfilesAndOnlyThenMayTheChargerBeMoved() throws Exception {
        String move = "{'key':'BackendUrl','value':'ws://example.org'}";
        try (Puppet charger = new Puppet(rig, "LEAVING").connect()) {
            assertThat(charger.post("/operations/set-configuration", move).problem(403))
                    .contains("release");

            assertThat(charger.post("/operations/release", "").text()).contains("\"released\":true");

            assertThat(charger.received)
                    .filteredOn(call -> call.contains("ChargingProfile"))
                    .last()
                    .asString()
                    .startsWith("Clear");
            assertThat(charger.post("/operations/set-configuration", move).text())
                    .contains("Accepted");
            assertThat(charger.post("/operations/start", "").problem(403)).contains("zero default");
        }
        assertThat(rig.post("/chargers/AWAY/operations/release", "").text()).contains("\"released\":false");
        assertThat(page("/audit?q=AWAY")).contains(">Not released<").doesNotContain(">Done<");
    }

    @Test
    void passwordThatAChargerReadsOutReachesOnlyAnAdmin() throws Exception {
        String path = "/chargers/CANDID/operations/get-configuration";
        String token = rig.post("/tokens", "{\"name\": \"shift\", \"role\": \"operator\"}")
                .json()
                .get("token")
                .asText();
        try (Puppet charger = new Puppet(rig, "CANDID").connect()) {
            charger.answers(
                    "GetConfiguration",
                    "{'configurationKey':[{'key':'AuthorizationKey','readonly':false,'value':'c0ffee'}]}");

            assertThat(rig.send(rig.withoutToken("/api/v1" + path)
                                    .header("Authorization", "Bearer " + token)
                                    .POST(HttpRequest.BodyPublishers.noBody()))
                            .text())
                    .contains("AuthorizationKey", "(hidden)")
                    .doesNotContain("c0ffee");
            assertThat(rig.post(path, "").text()).contains("c0ffee");
        }
    }

    private static SimulatedCharger plugIn(String id, OcppVersion version) {
        URI backend = URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp");
        SimulatedCharger charger =
                fleet.add(backend, new ChargerSpec(id, Rig.PASSWORD, version, 6600, 1, 230, ChargerSpec.Unit.W));
        await().atMost(Rig.PATIENCE).until(() -> state(id).get("adopted").asBoolean());
        charger.plugIn("TAG", 50_000);
        await().atMost(Rig.PATIENCE)
                .until(() -> state(id).at("/outlets/0/sessionId").isNumber());
        return charger;
    }

    private static String page(String path) throws Exception {
        return rig.send(rig.withoutToken(path).header("Authorization", "Bearer " + Rig.TOKEN))
                .text();
    }

    private static JsonNode state(String id) throws Exception {
        return rig.get("/chargers/" + id).json();
    }
}
