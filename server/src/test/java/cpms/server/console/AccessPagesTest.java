package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Cookie;

class AccessPagesTest {
    @RegisterExtension
    static final Depot DEPOT = new Depot("sites: { north: { timezone: Europe/Oslo, limitKw: 20 } }");

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @BeforeEach
    void arriveAsAStranger() {
        browser.driver().executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", Map.of()));
    }

    @Test
    void aNewcomerMakesTheFirstAdminWhoAddsAViewer() {
        browser.open("/access")
                .sees("Make the first admin")
                .fill("Admin token", "not the token")
                .fill("Name", "ann")
                .fill("New password", "correct horse battery")
                .press("Save and log in")
                .sees("That is not the adminToken")
                .fill("Admin token", Depot.TOKEN)
                .press("Save and log in")
                .press("Add a user")
                .fill("Name", "bob")
                .fill("First password", "another good one")
                .press("Add")
                .sees("bob Viewer never")
                .press("Audit trail")
                .sees("Add or change user bob", "password: (hidden)", "ann 127.0.0.1")
                .press("Log out")
                .sees("Forgot your password?");

        browser.open("/audit")
                .fill("Name", "bob")
                .fill("Password", "another good one")
                .press("Log in")
                .sees("This needs the role admin, and yours is viewer");
        assertThat(browser.text("#navigation")).contains("bob viewer").doesNotContain("Audit trail");

        browser.press("bob viewer")
                .fill("Current password", "another good one")
                .fill("New password", "one of my very own")
                .press("Change password")
                .sees("Your password is changed")
                .press("Log out")
                .sees("Forgot your password?");
    }

    @Test
    void aLoginThatHasEndedIsNamedAndCostsNoForm() {
        String link = "/login?next=/tags#token=" + Depot.TOKEN;
        browser.open(link).press("Add a tag").fill("Id", "KEPT");
        browser.driver().manage().deleteAllCookies();

        browser.press("Add").sees("Nothing was saved. Your login has ended.");
        browser.inAnotherTab(link, tab -> tab.sees("No tags yet"));
        browser.press("Add").sees("KEPT Accepted");

        browser.driver()
                .manage()
                .getCookies()
                .forEach(cookie -> browser.driver().manage().addCookie(new Cookie(cookie.getName(), "ended")));
        browser.press("Export all").sees("Name", "assword");
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(DEPOT.url("/login?next=%2Ftags&ended=true"));
    }

    @Test
    void aLinkWithTheAdminTokenLogsInAndATokenIsMadeAndRevoked() {
        browser.open("/login?next=/access#token=" + Depot.TOKEN)
                .press("Make a token")
                .fill("Name", "billing")
                .press("Make")
                .sees("cpms_")
                .press("Close")
                .sees("billing Viewer never");
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(DEPOT.url("/access"));

        browser.press("Revoke").driver().switchTo().alert().accept();
        browser.sees("No tokens yet");
    }
}
