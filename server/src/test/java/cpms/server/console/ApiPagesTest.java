package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;

class ApiPagesTest {
    @RegisterExtension
    static final Depot DEPOT = new Depot("sites: { north: { timezone: Europe/Oslo, limitKw: 12 } }");

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @Test
    void aReaderFindsARoutesRoleLimitsAndAnswer() {
        browser.open("/api").sees("Each route names the least role");
        browser.open("/api?subject=sessions")
                .driver()
                .findElement(By.id("putNeed"))
                .click();

        assertThat(browser.text("#putNeed"))
                .contains(
                        "Role: operator",
                        "energyKwh optional number, 0 to 10000",
                        "chargeNow optional boolean, false by default");
        assertThat(browser.text("#Session")).contains("stoppedAt time, or null", "need Need, or null");
        assertThat(browser.text("#Reason")).contains("spare-power: On.");
    }

    @Test
    void everySubjectLinksOnlyToSchemasOnItsOwnPage() {
        Object faults = browser.open("/api").sees("Sessions").driver().executeScript("""
                const faults = [];
                for (const subject of document.querySelectorAll(".subjects a")) {
                  const page = new DOMParser().parseFromString(await (await fetch(subject.href)).text(), "text/html");
                  const targets = [...page.querySelectorAll("main a[href^='#']")].map(link => link.getAttribute("href"));
                  if (targets.length === 0) faults.push(page.querySelector("main").textContent);
                  faults.push(...targets.filter(target => !page.querySelector(target)));
                }
                return faults;
                """);

        assertThat(faults).isEqualTo(List.of());
    }

    @Test
    void aCurlLineWorksAsItIsShown() throws Exception {
        assumeTrue(new ProcessBuilder("sh", "-c", "command -v curl").start().waitFor() == 0, "curl is not installed");
        String line = browser.open("/api?subject=tags")
                .driver()
                .findElement(By.id("curl-putTag"))
                .getDomProperty("textContent");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", line);
        shell.environment().putAll(Map.of("CPMS_TOKEN", Depot.TOKEN, "no_proxy", "127.0.0.1"));

        assertThat(shell.start().waitFor()).isZero();
        assertThat(DEPOT.api("GET", "/tags/ID", "")).contains("\"group\":\"staff\"");
    }
}
