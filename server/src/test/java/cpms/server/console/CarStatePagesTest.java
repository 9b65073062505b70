package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.agent.SiteView;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.console.cars.Bay;
import cpms.server.console.driver.OwnCar;
import cpms.server.console.frame.LocalTimes;
import cpms.server.web.Sites;
import cpms.simulator.chargers.SimulatedCharger;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the pages say of cars that do not simply charge. Each case has a site of its own. */
class CarStatePagesTest {
    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            sites:
              early: { limitKw: 12, chargers: [{ id: EARLY, kw: 11, phases: 3, password: "${PASSWORD}" }] }
              faulty: { limitKw: 12, chargers: [{ id: FAULTY, kw: 11, phases: 3, password: "${PASSWORD}" }] }
              far: { timezone: Pacific/Auckland, limitKw: 12, chargers: [{ id: FAR, kw: 11, phases: 3, password: "${PASSWORD}" }] }
              tight: { limitKw: 7.36, chargers: [{ id: TIGHT, kw: 7.4, phases: 3, password: "${PASSWORD}" }] }
            """);

    @Test
    void carThatStopsFarShortOfItsNeedIsAtRiskUntilTheNeedIsLowered() throws Exception {
        SimulatedCharger charger = DEPOT.connect("EARLY", OcppVersion.V16, 11_000);
        charger.plugIn("ONE", 300);
        DEPOT.pass(Duration.ofSeconds(5));
        stateNeed("early", 40);
        DEPOT.pass(Duration.ofMinutes(4));

        assertThat(DEPOT.page("/sites/early"))
                .contains("Stopped early", "At risk 1", "39.7 kWh short")
                .doesNotContain("Full", "Ready");

        stateNeed("early", 0.4);
        DEPOT.pass(Duration.ofMinutes(4));
        assertThat(DEPOT.page("/sites/early")).contains("At risk 0", "Ready");
    }

    @Test
    void chargerThatGivesNoPowerIsNotSaidToCharge() throws Exception {
        try (ScriptedCharger charger = new ScriptedCharger(DEPOT, "FAULTY", "ocpp2.0.1", Map.of())) {
            charger.boot("{'reason':'PowerUp','chargingStation':{'vendorName':'V','model':'M'}}");
            transactionIs(charger, "Started");
            awaitPage("faulty", "Held by charger");
            assertThat(DEPOT.page("/sites/faulty"))
                    .contains("Charging 0", "At risk 1")
                    .doesNotContain("Ready by");

            charger.say(
                    "StatusNotification",
                    "{'timestamp':'%s','evseId':1,'connectorId':1,'connectorStatus':'Faulted'}".formatted(DEPOT.now()));
            transactionIs(charger, "Updated");
            awaitPage("faulty", "out of order");
            assertThat(DEPOT.page("/")).contains("may leave short");
        }

        awaitPage("faulty", "Offline");
        Bay bay = Bay.allAt(view("faulty"), new LocalTimes(ZoneOffset.UTC, DEPOT.now()))
                .get(0);
        assertThat(new OwnCar(bay.car().orElseThrow()).stopping()).contains("keeps its old plan");
        assertThat(bay.car().orElseThrow().isUnseen()).isTrue();
    }

    @Test
    void figuresThatAreComparedAreNotRoundedToTheSame() throws Exception {
        DEPOT.connect("TIGHT", OcppVersion.V16, 7400).plugIn("TWO", 30_000);
        DEPOT.pass(Duration.ofSeconds(30));

        assertThat(DEPOT.page("/sites/tight")).contains("the limit is 7.36 kW, and its charger takes 7.4 kW");
    }

    /** It is the afternoon of 14 January in UTC, and the morning of the 15th in Auckland. */
    @Test
    void sessionsAreFoundByTheDateAtTheirOwnSite() throws Exception {
        DEPOT.connect("FAR", OcppVersion.V16, 11_000).plugIn("KIWI", 30_000);
        DEPOT.pass(Duration.ofSeconds(5));

        assertThat(DEPOT.page("/sessions?from=2030-01-15"))
                .contains("KIWI", "Pacific/Auckland", "each site's own zone", "1 session,");
        assertThat(DEPOT.page("/sessions?to=2030-01-15")).doesNotContain("KIWI");
        assertThat(DEPOT.api("GET", "/sessions.csv?from=2030-01-15&zone=own", ""))
                .contains("KIWI");
        assertThat(DEPOT.api("GET", "/sessions.csv?from=2030-01-15", "")).doesNotContain("KIWI");
    }

    private static void transactionIs(ScriptedCharger charger, String type) {
        charger.say(
                "TransactionEvent",
                ("{'eventType':'%s','timestamp':'%s','triggerReason':'ChargingStateChanged','seqNo':0,"
                                + "'transactionInfo':{'transactionId':'a','chargingState':'SuspendedEVSE'},'evse':{'id':1,'connectorId':1}}")
                        .formatted(type, DEPOT.now()));
    }

    private static void awaitPage(String site, String words) {
        Browser.soon().untilAsserted(() -> {
            DEPOT.pass(Duration.ofSeconds(10));
            assertThat(DEPOT.page("/sites/" + site)).contains(words);
        });
    }

    private static void stateNeed(String site, double energyKwh) throws Exception {
        long id = view(site).outlets().get(0).car().session().id();
        DEPOT.api(
                "PUT",
                "/sessions/" + id + "/need",
                "{\"energyKwh\": %s, \"departure\": \"%s\"}"
                        .formatted(energyKwh, DEPOT.now().plus(Duration.ofHours(12))));
    }

    private static SiteView view(String site) {
        return Sites.view(DEPOT.node().site(site).orElseThrow());
    }
}
