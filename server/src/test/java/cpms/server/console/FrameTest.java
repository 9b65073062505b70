package cpms.server.console;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FrameTest {
    @RegisterExtension
    static final Depot DEPOT = new Depot("sites: { north: { timezone: Europe/Oslo, limitKw: 20 } }");

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @Test
    void aPageKeepsItselfFresh() {
        browser.open("/").sees("14 Jan 17:01:00");
        DEPOT.pass(Duration.ofMinutes(3));
        browser.sees("14 Jan 17:04:00");
    }

    @Test
    void aWrongAddressLeadsBackToTheOverview() {
        browser.open("/nowhere")
                .sees("There is no page at this address.")
                .press("Go to the overview")
                .sees("Overview");
    }
}
