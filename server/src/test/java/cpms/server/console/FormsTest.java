package cpms.server.console;

import static cpms.server.console.Browser.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.web.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What all of the console's forms have in common: pages that are out of date, double clicks, and refusals. */
class FormsTest {
    private static final String CHANGED = "Nothing was saved, as it has been changed meanwhile.";
    private static final String REMOVED = "Nothing was saved, as it has been removed meanwhile.";

    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            sites:
              north:
                timezone: Europe/Oslo
                limitKw: 100
                chargers: [{ id: BAY, kw: 11, phases: 3, password: "${PASSWORD}" }]
            """);

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @BeforeAll
    static void plugIn() {
        DEPOT.connect("BAY", OcppVersion.V16, 11_000).plugIn("CAR", 60_000);
        DEPOT.pass(Duration.ofSeconds(20));
    }

    @Test
    void anOldTagsPageNeitherUnblocksATagNorBringsOneBack() throws Exception {
        DEPOT.api("PUT", "/tags/LOST", "{}");
        browser.open("/tags?search=LOST").press("Change").fill("Group", "staff");
        browser.inAnotherTab("/tags?search=LOST", tab -> tab.press("Block").sees("LOST is now blocked"));

        browser.press("Save").sees(CHANGED, "“Blocked at every site” is now chosen.");
        assertThat(get("/tags/LOST").get("group").isNull()).isTrue();
        browser.press("Save").sees("LOST Blocked staff");

        browser.inAnotherTab(
                "/tags?search=LOST", tab -> tab.confirm("Remove", "").sees("has been removed"));
        browser.press("Change").press("Save").sees(REMOVED).press("Save").sees(REMOVED);
        assertThat(DEPOT.node().tags().tags().find("LOST")).isEmpty();
    }

    @Test
    void blockOnAnOldPageKeepsNewerFieldsAndRemoveDoesNotLiftANewerBlock() throws Exception {
        DEPOT.api("PUT", "/tags/OLD", "{}");
        browser.open("/tags?search=OLD");
        DEPOT.api("PUT", "/tags/OLD", "{\"group\": \"vans\"}");
        browser.press("Block").sees("OLD Blocked vans");

        DEPOT.api("PUT", "/tags/OLD", "{}");
        browser.open("/tags?search=OLD");
        DEPOT.api("PUT", "/tags/OLD", "{\"blocked\": true}");
        browser.confirm("Remove", "").sees(CHANGED, "OLD Blocked");

        DEPOT.api("PUT", "/tags/OLD", "{}");
        browser.open("/tags?search=OLD");
        DEPOT.api("PUT", "/tags/OLD", "{\"blocked\": true}");
        browser.press("Block").sees(CHANGED, "OLD Blocked");
    }

    @Test
    void oldSettingsNeitherPutARatingBackNorAddTheChargerAgain() throws Exception {
        DEPOT.api("PUT", "/chargers/WALL", "{\"site\": \"north\", \"kw\": 11, \"phases\": 3}");
        browser.open("/chargers/WALL/settings").fill("Outlets", "2");
        browser.inAnotherTab(
                "/chargers/WALL/settings",
                tab -> tab.fill("Power", "22").press("Save").sees("have been saved"));

        browser.press("Save")
                .sees(CHANGED, "“Power, in kW” is now 22.")
                .press("Save")
                .sees("have been saved");
        assertThat(get("/chargers/WALL").get("ratedW").asInt()).isEqualTo(22_000);
        assertThat(get("/chargers/WALL").get("outletCount").asInt()).isEqualTo(2);
        browser.inAnotherTab(
                "/audit?q=kw: 11 → 22", tab -> tab.sees("Add or change charger WALL", "settings.kw: 11 → 22"));

        browser.press("Change its trust").field("Out of service").click();
        DEPOT.api("PUT", "/chargers/WALL/trust", "{\"trust\": \"uncontrolled\"}");
        browser.press("Save").sees(CHANGED).press("Save").sees("WALL Out of service");

        DEPOT.api("DELETE", "/chargers/WALL", "");
        browser.press("Save").sees(REMOVED);
        assertThat(DEPOT.node().registrar().find("WALL")).isEmpty();
    }

    @Test
    void changeNeedKeepsWhatWasStatedWhileItWasOpen() throws Exception {
        String session = "/sessions/" + get("/sessions").at("/items/0/id");
        browser.open("/sites/north").press("Change need").fill("Leaves at", "2030-01-15T09:00");
        DEPOT.api("PUT", session + "/need", "{\"energyKwh\": 33, \"departure\": \"2030-01-15T06:00\"}");

        browser.press("Save").sees(CHANGED, "“Energy, in kWh” is now 33.", "“Leaves at” is now 2030-01-15 06:00.");
        assertThat(get(session).at("/need/departure").asText()).startsWith("2030-01-15T06:00");
        browser.press("Save").sees("of 33 kWh", "leaves tomorrow 09:00");
    }

    @Test
    void changeNeedTakesNoDepartureThatHasPassed() {
        browser.open("/sites/north").press("Change need").fill("Leaves at", "2030-01-14T06:00");

        assertThat(browser.field("Leaves at").getDomProperty("validationMessage"))
                .contains("or later");
    }

    @Test
    void theAdviceOnReleaseAndRemovalLeadsToTheEnd() throws Exception {
        DEPOT.api(
                "PUT",
                "/chargers/MOVED",
                "{\"site\": \"north\", \"kw\": 11, \"phases\": 3, \"password\": \"" + Depot.PASSWORD + "\"}");
        DEPOT.connect("MOVED", OcppVersion.V16, 11_000);
        browser.open("/chargers/MOVED/settings")
                .press("Remove")
                .sees("release it while it is connected, set its trust to out of service")
                .press("Close");

        browser.press("Release").press("Confirm");
        soon().untilAsserted(() -> {
            DEPOT.pass(Duration.ofSeconds(5));
            assertThat(browser.text("#release")).contains("Released.");
        });
        browser.press("Close").sees("It is released, so set its trust to out of service");
        assertThat(DEPOT.attempt("DELETE", "/chargers/MOVED", "").body())
                .contains("it is released")
                .doesNotContain("adopted");
        browser.press("Change its trust").field("Out of service").click();
        browser.press("Save").sees("Its trust has been changed").press("Remove");

        assertThat(browser.text("#remove")).doesNotContain("release it");
        browser.press("Confirm").sees("Add a charger");
    }

    @Test
    void hoursThatTwoOperatorsAddAtOnceAreBothKept() throws Exception {
        browser.open("/limits").press("Add hours").fill("Limit", "20");
        // A page in a hidden tab does not keep itself fresh.
        browser.driver().executeScript("Object.defineProperty(document, 'hidden', { value: true })");
        browser.inAnotherTab(
                "/limits",
                tab -> tab.press("Add hours")
                        .fill("Limit", "35")
                        .fill("From", "19:00")
                        .press("Add")
                        .sees("have been added"));

        browser.press("Add").sees("Weekdays, 07:00 to 18:00", "Weekdays, 19:00 to 18:00");
        DEPOT.api("DELETE", "/sites/north/weekly", "");
        browser.confirm("Remove", "07:00 to 18:00").sees(CHANGED, "There is no pattern");
    }

    @Test
    void aPreviewedProfileDoesNotReplaceOneThatCameSince() throws Exception {
        browser.open("/limits")
                .fill("Or paste", "2030-01-14 08:00,90")
                .press("Preview")
                .sees("Lowest 90 kW");
        DEPOT.api("PUT", "/sites/north/profile", "time,kw\n2030-01-01T00:00Z,80\n");

        browser.press("Apply").sees(CHANGED, "The last, 80 kW");
        browser.press("Preview").press("Apply").sees("The last, 90 kW");
        DEPOT.api("DELETE", "/sites/north/profile", "");
    }

    @Test
    void anOldAccessPageNeitherGivesARoleBackNorRevokesANewerToken() throws Exception {
        DEPOT.api("PUT", "/users/eve", "{\"role\": \"operator\", \"password\": \"a few unrelated words\"}");
        DEPOT.api("POST", "/tokens", "{\"name\": \"meter\", \"role\": \"viewer\"}");
        browser.open("/access");
        DEPOT.api("DELETE", "/tokens/meter", "");
        DEPOT.api("POST", "/tokens", "{\"name\": \"meter\", \"role\": \"operator\"}");
        browser.confirm("Revoke", "meter").sees(CHANGED, "meter Operator");

        DEPOT.api("PUT", "/users/eve", "{\"role\": \"viewer\", \"password\": \"some other plain words\"}");
        browser.press("Set role", "eve").press("Save").sees("“Viewer” is now chosen.", "eve Viewer");
        browser.open("/audit?q=eve").sees("role: operator → viewer, password: (hidden) → (hidden)");
    }

    @Test
    void theSecondHalfOfADoubleClickNeitherUnblocksNorBlocksTheNextTag() throws Exception {
        for (String id : List.of("TWICE-1", "TWICE-2", "TWICE-3", "TWICE-4")) {
            DEPOT.api("PUT", "/tags/" + id, "{}");
        }
        pressTwice("/tags?search=TWICE-1", false);
        pressTwice("/tags?search=TWICE-2", true);
        pressTwice("/tags?search=TWICE&state=accepted", false);

        browser.open("/tags?search=TWICE")
                .sees("TWICE-1 Blocked", "TWICE-2 Blocked", "TWICE-3 Accepted", "TWICE-4 Blocked");
    }

    /** Presses the first Block, and the same spot once the page has changed. The events say that they came 200 ms apart. */
    private void pressTwice(String path, boolean byKey) {
        browser.open(path);
        WebElement block = browser.driver().findElement(By.xpath("//button[.='Block']"));
        Point spot = block.getLocation().moveBy(block.getSize().width / 2, block.getSize().height / 2);
        browser.driver().executeScript("""
                let clicks = 0;
                addEventListener("click", (event) => Object.defineProperty(event, "timeStamp", { value: 200 * ++clicks }), true);
                """);
        Runnable press = byKey
                ? () -> block.sendKeys(Keys.ENTER)
                : () -> new Actions(browser.driver())
                        .moveToLocation(spot.x, spot.y)
                        .click()
                        .perform();
        press.run();
        browser.sees("is now blocked");
        press.run();
        soon().until(() ->
                browser.driver().findElements(By.cssSelector("[aria-busy]")).isEmpty());
    }

    @Test
    void refusalsNameTheFieldsOfTheForm() throws Exception {
        browser.open("/chargers?add=true")
                .fill("Id", "WEAK")
                .fill("Power", "1")
                .press("Add")
                .sees("1 kW is under 6 A a phase", "raise “Power, in kW” to 4.14, or correct “Phases”");
        assertThat(browser.text("#add .problem")).doesNotContainIgnoringCase("body");
        browser.fill("Power", "11")
                .press("Care, for cars that dislike pauses")
                .fill("Shortest time on", "100d")
                .press("Add")
                .sees("“Shortest time on”");

        browser.open("/limits")
                .press("Cut the limit")
                .fill("Limit", "5")
                .fill("For how long", "soon")
                .press("Cut")
                .sees("“For how long”")
                .press("Close");
    }

    @Test
    void fileFieldsAndADriversChoicesFitASmallPhone() throws Exception {
        String link = get("/chargers/BAY/outlets/1/link").get("url").asText();
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 320, "height", 640, "deviceScaleFactor", 1, "mobile", true));
        try {
            assertThat(overflowing(browser.open("/limits"))).isEmpty();
            assertThat(overflowing(browser.open("/tags").press("Import a file")))
                    .isEmpty();
            assertThat(overflowing(
                            browser.open(link.substring(link.indexOf("/drive"))).sees("Tomorrow")))
                    .isEmpty();
        } finally {
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    private static String overflowing(Browser page) {
        return (String) page.driver().executeScript("""
                return [...document.querySelectorAll("label, button")]
                    .filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.textContent).join();
                """);
    }

    @Test
    void aTagThatIsValidUntilADayIsListedByThatDay() throws Exception {
        DEPOT.api("PUT", "/tags/YEAR", "{\"expiresAt\": \"2030-12-31\"}");

        assertThat(DEPOT.page("/tags?search=YEAR")).contains("end of 31 Dec 2030");
    }

    private static JsonNode get(String path) throws Exception {
        return Json.read(DEPOT.api("GET", path, "").getBytes(UTF_8));
    }
}
