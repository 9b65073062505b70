package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.ocpp.rpc.OcppVersion;
import cpms.server.console.frame.LocalTimes;
import cpms.simulator.chargers.SimulatedCharger;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;

/** One evening at a depot with room for one of its two cars. */
class SitePagesTest {
    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            sites:
              north:
                timezone: Europe/Oslo
                limitKw: 12
                chargers:
                  - { id: BAY-1, kw: 11, phases: 3, password: "${PASSWORD}" }
                  - { id: BAY-2, kw: 11, phases: 3, password: "${PASSWORD}" }
            """);

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @Test
    void anOperatorSeesWhoWaitsAndWhyAndChangesIt() throws Exception {
        browser.open("/").sees("No charger has connected yet", "within 12 kW");
        SimulatedCharger first = DEPOT.connect("BAY-1", OcppVersion.V16, 11_000);
        SimulatedCharger second = DEPOT.connect("BAY-2", OcppVersion.V201, 11_000);
        browser.sees("No cars are plugged in", "Within the limit");

        first.plugIn("ONE", 60_000);
        DEPOT.pass(Duration.ofMinutes(1));
        second.plugIn("TWO", 60_000);
        DEPOT.pass(Duration.ofMinutes(2));
        browser.sees("All 2 cars will be ready", "1 charging, 1 waiting", "11 kW of 12 kW");
        assertThat(browser.driver().findElement(By.tagName("power-chart")).getDomAttribute("data-chart"))
                .contains("\"watts\":11000", "\"watts\":12000");

        browser.press("north")
                .sees(
                        "Waiting, because 1 other car has the power and the 1 kW that is left is too little for its 11 kW.");
        assertThat(List.of(first.powerW(), second.powerW())).containsExactly(11_000L, 0L);

        browser.press("Charge now", "BAY-2").sees("now goes ahead of the others");
        DEPOT.pass(Duration.ofSeconds(2));
        browser.sees("Starting", "Goes first", "It is next, and starts once the power has been handed over.");
        DEPOT.pass(Duration.ofMinutes(1));
        browser.sees("because an operator put it ahead of the other cars");
        assertThat(browser.text("#bay-BAY-2-1")).contains("assumed");
        assertThat(DEPOT.api("GET", "/sessions?charger=BAY-2", "")).contains("\"need\":null,\"chargeNow\":true");
        assertThat(List.of(first.powerW(), second.powerW())).containsExactly(0L, 11_000L);

        browser.press("Change need", "BAY-1")
                .fill("Energy", "40")
                .fill("Leaves at", "2030-01-14T19:00")
                .press("Save")
                .sees("The need has been changed.", "leaves 19:00");
        DEPOT.pass(Duration.ofSeconds(5));
        browser.press("Overview").sees("1 of 2 cars may leave short", "so it needs to stay longer");
        assertThat(browser.text("#at-risk")).contains("BAY-1").doesNotContain("BAY-2");
    }

    @Test
    void aPageKeepsItselfFresh() {
        LocalTimes before = new LocalTimes(ZoneId.of("Europe/Oslo"), DEPOT.now());
        browser.open("/").sees(before.exact(DEPOT.now()));
        DEPOT.pass(Duration.ofSeconds(7));
        browser.sees(before.exact(DEPOT.now()));
    }

    @Test
    void aWrongAddressLeadsBackToTheOverview() {
        browser.open("/nowhere")
                .sees("There is no page at this address.")
                .press("Go to the overview")
                .sees("Overview");
    }
}
