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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API while cars charge. The group has room for one, and no member's share is enough for it. */
class ChargingTest {
    private static final String SETTINGS = """
            group:
              limitKw: 8
              secret: a-secret-for-the-tests
              members:
                north: { share: 0.5, links: [south] }
                south: { share: 0.5 }
            sites:
              north:
                timezone: Asia/Kolkata
                chargers:
                  - { id: V16, kw: 6.6, password: "${PASSWORD}" }
                  - { id: V201, kw: 6.6, password: "${PASSWORD}" }
              south:
                timezone: UTC
            """;

    private static Rig rig;
    private static Fleet fleet;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, SETTINGS);
        fleet = new Fleet(rig.time);
        URI backend = URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp");
        for (OcppVersion version : OcppVersion.values()) {
            fleet.add(
                    backend, new ChargerSpec(version.name(), Rig.PASSWORD, version, 6600, 1, 230, ChargerSpec.Unit.W));
        }
        awaitText("/chargers?limit=1", "\"adopted\":true");
        awaitText("/chargers?cursor=1", "\"adopted\":true");
    }

    @AfterAll
    static void stop() {
        fleet.close();
        rig.close();
    }

    @ParameterizedTest
    @CsvSource({"0, 1.6", "1, 2.0.1"})
    void sessionCanBeFollowedFromStartToEnd(int index, String version) throws Exception {
        SimulatedCharger charger = fleet.chargers().get(index);
        String session = plugIn(charger);
        await().atMost(Rig.PATIENCE).until(() -> charger.powerW() > 0);

        awaitText(session, "\"reason\":\"ranked\",\"decisions\":[{", "\"stoppedAt\":null", "\"tag\":\"TAG\"", "+05:30");
        awaitText(
                "/chargers?limit=1&cursor=" + index,
                "\"ocppVersion\":\"" + version,
                "\"status\":\"charging\"",
                "\"plan\":[{");
        awaitText("/sites", "\"ledgerW\":6600", "\"carsCharging\":1");
        awaitText("/group", "{\"lender\":\"south\",\"borrower\":\"north\"");
        assertThat(rig.send(rig.withoutToken("/metrics")).text())
                .contains("cpms_site_chargers_online{site=\"north\"} 2.0", "cpms_group_limit_watts 8000.0");

        assertThat(rig.put(session + "/need", Rig.FORM, need("0", "2020-01-31T07:00"))
                        .text())
                .contains("\"need\":{\"energyKwh\":0,\"departure\":\"2020-01-31T07:00:00+05:30\"");
        awaitText(session, "\"reason\":\"need-met\",\"decisions\"");
        await().atMost(Rig.PATIENCE).until(() -> charger.powerW() == 0);

        unplug(charger, session);
        assertThat(rig.get(session).text()).contains("\"powerW\":0", "\"reason\":null");
        assertThat(rig.put(session + "/need", Rig.JSON, need("1", "2020-01-31T07:00"))
                        .problem(409))
                .contains("has ended");
    }

    @Test
    void badNeedChangesNothing() throws Exception {
        SimulatedCharger charger = fleet.chargers().get(0);
        String session = plugIn(charger);
        String path = session + "/need";
        rig.put(path, Rig.JSON, need("12.3", "9999-01-31T07:00:00.250000001Z")).text();
        Map<String, String> cures = Map.of(
                need("-1", "2020-01-31T07:00"),
                "0 to 10000",
                need("1e999", "2020-01-31T07:00"),
                "0 to 10000",
                need("\"NaN\"", "2020-01-31T07:00"),
                "0 to 10000",
                need("1", "tomorrow"),
                "'tomorrow'",
                need("1", "2020-02-30T07:00"),
                "a date and a time",
                "{\"energyKwh\": 1}",
                "departure is missing",
                "{\"energyKWh\": 1}",
                "no field 'energyKWh'",
                "energyKwh=1",
                "not JSON",
                "",
                "not a JSON object");
        for (Map.Entry<String, String> bad : cures.entrySet()) {
            assertThat(rig.put(path, Rig.JSON, bad.getKey()).problem(400)).contains(bad.getValue());
        }
        assertThat(rig.put(path, "text/csv", "1,2").problem(415)).contains("application/json");
        assertThat(rig.get(session).text()).contains("\"energyKwh\":12.3,", "9999-01-31T12:30:00.25+05:30");
        unplug(charger, session);
    }

    @Test
    void commandsComeNewestFirstWithTheirPayloadsAsJson() throws Exception {
        List<JsonNode> commands = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            JsonNode page =
                    rig.get("/commands?charger=V16&limit=2&cursor=" + cursor).json();
            page.get("items").forEach(commands::add);
            cursor = page.get("next").textValue();
        }
        assertThat(commands.stream().map(command -> command.get("id").asLong()).toList())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(commands).anySatisfy(command -> {
            assertThat(command.get("action").asText()).isEqualTo("SetChargingProfile");
            assertThat(command.at("/payload/csChargingProfiles/chargingProfilePurpose")
                            .asText())
                    .isEqualTo("TxDefaultProfile");
            assertThat(command.get("outcome").asText()).isEqualTo("Accepted");
            assertThat(command.at("/response/status").asText()).isEqualTo("Accepted");
        });
    }

    /** Gives the path of the new session. */
    private static String plugIn(SimulatedCharger charger) {
        charger.plugIn("TAG", 50_000);
        JsonNode session = await().atMost(Rig.PATIENCE)
                .until(
                        () -> rig.get("/sessions?charger=" + charger.spec().id())
                                .json()
                                .at("/items/0"),
                        newest -> newest.path("stoppedAt").isNull());
        awaitText("/chargers", "\"sessionId\":" + session.get("id") + ",");
        return "/sessions/" + session.get("id");
    }

    private static void unplug(SimulatedCharger charger, String session) {
        charger.unplug();
        awaitText(session, "\"stoppedAt\":\"");
    }

    private static void awaitText(String path, String... parts) {
        await().atMost(Rig.PATIENCE)
                .untilAsserted(() -> assertThat(rig.get(path).text()).contains(parts));
    }

    private static String need(String energyKwh, String departure) {
        return "{\"energyKwh\": " + energyKwh + ", \"departure\": \"" + departure + "\"}";
    }
}
