package cpms.server.console.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import cpms.server.console.Browser;
import cpms.server.console.Depot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

class LimitPagesTest {
    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            group: { limitKw: 60, secret: a-secret-for-the-tests-of-limits, members: { north: { share: 1 } } }
            sites:
              north: { timezone: Europe/Oslo, limitKw: 40 }
              office: { timezone: Europe/Oslo, limitKw: 30, meter: { peakKw: 50, safeKw: 8, includesChargers: true } }
            """);

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @Test
    void aFileIsPreviewedBeforeItAppliesAndARefusedOneChangesNothing(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("limit.csv"), "Datum;Zeit;Grenze [W]\n14.01.2030;17:00;12500\n14.01.2030;22:00;55000\n");

        browser.open("/limits?site=north")
                .fill("File", file.toString())
                .press("Preview")
                .sees("Lowest 12.5 kW", "Grenze [W], as W", "above the supply's ceiling of 40 kW");
        assertThat(DEPOT.api("GET", "/sites/north/profile", "")).contains("[]");

        browser.press("Apply").sees("Limit now 12.5 kW", "From 22:00 40 kW", "2 points");
        browser.fill("Or paste", "01/02/2030 08:00,5")
                .press("Preview")
                .sees("Line 1: ", "set “Date order” to “Day first (dmy)” or “Month first (mdy)”", "Limit now 12.5 kW");
        browser.fill("Date order", "Day first (dmy)").press("Preview").sees("1 Feb 2030");
        browser.fill("Scale", "2");
        assertThat(browser.text("#upload")).doesNotContain("Apply");

        Files.writeString(file, "time,a kW,b kW\n2030-01-14 17:00,1,2\n");
        browser.fill("File", file.toString()).press("Preview").sees("set “Column” to one of 'a kW', 'b kW'");
        Files.writeString(file, "time,a kW\n2030-01-14 17:00,3\n");
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
        browser.press("Preview").sees("limit.csv has changed or moved since you chose it. Choose it again.");
        browser.fill("File", file.toString()).press("Preview").sees("Lowest 6 kW");
        Path large = Files.write(folder.resolve("large.csv"), new byte[17 << 20]);
        browser.fill("File", large.toString()).press("Preview").sees("The file has 17 MB, and may have 16 MB.");

        browser.confirm("Remove the profile", "").sees("Limit now 40 kW", "There is no profile");
    }

    @Test
    void weeklyHoursAndACutLowerTheGroupsLimitUntilTheyAreRemoved() {
        browser.open("/limits")
                .press("Add hours")
                .fill("Limit", "20")
                .press("Add")
                .sees("Weekdays, 07:00 to 18:00");
        browser.press("Add hours")
                .fill("Limit", "35")
                .fill("From", "22:00")
                .fill("Until", "06:00")
                .press("Add");
        browser.sees("22:00 to 06:00 the next day", "Limit now 20 kW", "From 18:00 60 kW");

        browser.press("Cut the limit").fill("Limit", "10").press("Cut").sees("Limit now 10 kW", "In force until 19:01");
        browser.confirm("Lift", "").sees("Limit now 20 kW");
        browser.confirm("Remove", "07:00 to 18:00").sees("Limit now 60 kW", "From 22:00 35 kW");
    }

    @Test
    void theChartWidensToAWeekAndMovesOn() throws Exception {
        String far = cut("/sites/north", "{\"kw\": 1.5, \"start\": \"2030-01-25T10:00\", \"duration\": \"1h\"}");
        String near = cut("/sites/north", "{\"kw\": 2.5, \"start\": \"2030-01-20T10:00\", \"duration\": \"1h\"}");
        By chart = By.cssSelector("#outlook power-chart");

        browser.open("/limits?site=north").press("Show a week").sees("Show two days");
        assertThat(browser.driver().findElement(chart).getDomAttribute("data-chart"))
                .contains("\"watts\":2500")
                .doesNotContain("\"watts\":1500");
        browser.press("Later").sees("Earlier");
        assertThat(browser.driver().findElement(chart).getDomAttribute("data-chart"))
                .contains("\"watts\":1500")
                .doesNotContain("\"watts\":2500");

        DEPOT.api("DELETE", far, "");
        DEPOT.api("DELETE", near, "");
    }

    @Test
    void aMeterShowsWhatIsWrongAndThenWhatItLeavesForCharging() throws Exception {
        browser.open("/limits?site=office").sees("No fresh reading", "Limit now 8 kW");

        DEPOT.attempt("POST", "/sites/office/meter/readings", "{\"kw\": 31500}");
        browser.sees("gave no reading", "check its unit");

        DEPOT.api("POST", "/sites/office/meter/readings", "{\"kw\": 31.5}");

        browser.sees("Left for charging 18.5 kW");
        assertThat(browser.text("#meter")).doesNotContain("gave no reading");
    }

    @Test
    void groupProfileAboveTheSettingsIsWarnedOfBeforeAndAfter() throws Exception {
        String profile = "time,kw\n2030-01-01T00:00Z,600\n";
        assertThat(DEPOT.api("POST", "/group/profile/preview", profile)).contains("to 600 kW, above the 60 kW");

        DEPOT.api("PUT", "/group/profile", profile);
        assertThat(DEPOT.page("/limits"))
                .contains("above the 60 kW of the settings")
                .doesNotContain("The lowest one holds");
        DEPOT.api("DELETE", "/group/profile", "");
    }

    @Test
    void everyCutThatBearsOnASiteIsOnItsPage() throws Exception {
        String far = cut("/sites/north", "{\"kw\": 1.36, \"start\": \"2030-03-01T10:00\", \"duration\": \"1h\"}");
        assertThat(DEPOT.page("/limits?site=north")).contains("Lowest ahead 1.36 kW", "The lowest begins");
        DEPOT.api("DELETE", far, "");

        String ofGroup = cut("/group", "{\"kw\": 16, \"duration\": \"1h\"}");
        assertThat(DEPOT.page("/limits?site=north"))
                .contains("Limit now 16 kW", "A cut of the group sets the limit now", "the whole group")
                .doesNotContain("There is no cut");
        DEPOT.api("DELETE", ofGroup, "");

        cut("/sites/north", "{\"kw\": 5, \"duration\": \"10s\"}");
        DEPOT.pass(Duration.ofSeconds(20));
        assertThat(DEPOT.page("/limits?site=north"))
                .contains("A cut sets the limit now", "and holds until this slot ends at 17:15")
                .doesNotContain("There is no cut");
        // Any change forgets the cuts that have ended.
        DEPOT.api("DELETE", cut("/sites/north", "{\"kw\": 5, \"duration\": \"1h\"}"), "");
    }

    /** Gives the path of the new cut. */
    private static String cut(String owner, String body) throws Exception {
        return owner + "/cuts/"
                + JsonParser.parseString(DEPOT.api("POST", owner + "/cuts", body))
                        .getAsJsonObject()
                        .get("id")
                        .getAsString();
    }
}
