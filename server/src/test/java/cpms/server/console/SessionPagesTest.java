package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.effects.Alert;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.node.SiteHost;
import cpms.simulator.chargers.SimulatedCharger;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;

/** Looking back at an evening on which two cars took turns, and at what went wrong. */
class SessionPagesTest {
    private static final String ODD_TAG = "<i>A&B #1</i>";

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
    void anOperatorFindsASessionSeesHowItWentAndExportsIt() throws Exception {
        browser.open("/sessions").sees("No car has charged yet");
        SimulatedCharger first = DEPOT.connect("BAY-1", OcppVersion.V16, 11_000);
        SimulatedCharger second = DEPOT.connect("BAY-2", OcppVersion.V201, 11_000);
        first.plugIn("ONE", 60_000);
        DEPOT.pass(Duration.ofSeconds(5));
        DEPOT.api("PUT", "/sessions/1/need", "{\"energyKwh\": 0.5, \"departure\": \"2030-01-14T17:10\"}");
        second.plugIn(ODD_TAG, 60_000);
        DEPOT.pass(Duration.ofMinutes(7));
        first.unplug();

        browser.open("/sessions/2")
                .sees("Charging", "The power went to more urgent cars", "among the cars that the limit had room for")
                .press("Change need")
                .fill("Energy", "30")
                .fill("Leaves at", "2030-01-15T07:00")
                .press("Save")
                .sees("of 30 kWh");
        DEPOT.pass(Duration.ofSeconds(5));
        second.unplug();
        DEPOT.pass(Duration.ofSeconds(5));
        browser.sees("The stated need was 30 kWh by tomorrow 07:00. It left 13 h 51 min early");
        assertThat(browser.driver().findElement(By.tagName("power-chart")).getDomAttribute("data-chart"))
                .containsSubsequence("\"watts\":0", "\"watts\":11000");

        browser.press("Sessions").sees("2 sessions", "Need met", "kWh short", ODD_TAG);
        browser.fill("Tag", ODD_TAG.toLowerCase(Locale.ROOT)).press("Filter").sees("1 session,");
        browser.press("Last month").sees("No session fits").press("Today").sees("1 session,");
        assertThat(export().lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("2,north,BAY-2,1,")
                .contains(ODD_TAG);

        browser.fill("Began before", "2029-01-01").press("Filter").sees("“Began before” is earlier than “Began from”");
        browser.press("Clear")
                .press("17:01", "Need met")
                .sees("Session 1", "The need was met.", "It had the energy that was asked for.");

        browser.open("/sessions").fill("Charger", "bay").press("Filter").sees("2 sessions");
        browser.fill("Charger", "bay-2/1").press("Filter").sees("1 session,", ODD_TAG);
        assertThat(export().lines().skip(1)).singleElement().asString().startsWith("2,north,BAY-2,1,");
        browser.fill("Charger", "BAY-2/2").press("Filter").sees("No session fits");
    }

    @Test
    void openAlertsComeFirstWithWhatToDoAndTheClosedOnesArePaged() {
        SiteHost north = DEPOT.node().sites().get(0);
        Instant now = DEPOT.now();
        browser.open("/alerts").sees("No alert is open");

        CompletableFuture.allOf(IntStream.rangeClosed(1, 51)
                        .mapToObj(number -> new Alert(
                                Alert.Kind.CHARGER_OFFLINE, "OLD-" + number + "-", "it is offline; mend it", now, now))
                        .map(north::store)
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        north.store(new Alert(Alert.Kind.DRAWS_OVER_RATING, "BAY-2/1", "it draws too much; mend it", now, null))
                .join();
        north.store(new Alert(Alert.Kind.CLOCK_OFF, "BAY-1", "its clock is ahead; set it", now, null))
                .join();

        browser.sees("2 open alerts");
        assertThat(browser.text("#alerts"))
                .containsSubsequence(
                        "more than its rating",
                        "It draws too much.",
                        "What to do. Give it its true power",
                        "clock is wrong",
                        "Closed",
                        "OLD-51-",
                        "OLD-2-")
                .doesNotContain("OLD-1-");
        assertThat(browser.driver().findElement(By.linkText("BAY-2/1")).getDomAttribute("href"))
                .isEqualTo("/chargers/BAY-2");
        browser.press("Older").sees("OLD-1-", "Newest");
        assertThat(browser.text("#closed")).doesNotContain("OLD-2-", "Older");
    }

    /** What the page's link gives to this browser. */
    private String export() {
        return String.valueOf(browser.driver()
                .executeScript(
                        "return fetch(arguments[0].href).then(answer => answer.text())",
                        browser.driver().findElement(By.linkText("Export as CSV"))));
    }
}
