package cpms.server.console;

import static cpms.server.console.Browser.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import cpms.core.agent.SiteView;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.db.access.AuditLog;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.console.frame.LocalTimes;
import cpms.server.web.Json;
import cpms.server.web.Sites;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A group with an absent member, and beside it a lone yard whose drivers have no login. */
class GroupAndDriverPagesTest {
    /** Answers at the absent member's address, as anything but a peer. */
    private static final HttpServer NO_PEER = noPeer();

    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            group:
              limitKw: 24
              secret: a-secret-for-the-tests
              members:
                north: { share: 1/4, links: [south] }
                south: { share: 1/2, links: [west] }
                west: { share: 1/4, url: "ws://127.0.0.1:%d" }
            sites:
              north:
                limitKw: 22
                chargers: [{ id: NORTH-1, kw: 11, phases: 3, password: "${PASSWORD}" }]
              south: { limitKw: 22 }
              yard:
                timezone: Europe/Oslo
                limitKw: 12
                chargers:
                  - { id: BAY-1, kw: 11, phases: 3, password: "${PASSWORD}" }
                  - { id: BAY-2, kw: 11, phases: 3, password: "${PASSWORD}" }
                  - { id: TWIN, kw: 11, phases: 3, outlets: 2, password: "${PASSWORD}" }
            """.formatted(NO_PEER.getAddress().getPort()));

    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String TOMORROW = "2030-01-15T07:00";
    private static SimulatedCharger first;
    private static SimulatedCharger second;

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @BeforeAll
    static void connect() {
        first = DEPOT.connect("BAY-1", OcppVersion.V16, 11_000);
        second = DEPOT.connect("BAY-2", OcppVersion.V201, 11_000);
    }

    @AfterAll
    static void stop() {
        NO_PEER.stop(0);
    }

    @AfterEach
    void emptyTheYard() {
        Stream.of(first, second).filter(SimulatedCharger::hasCar).forEach(SimulatedCharger::unplug);
        DEPOT.pass(Duration.ofSeconds(20));
    }

    @Test
    void theGroupLendsOnceAnAdminHasConfirmedForTheAbsentMember() throws Exception {
        SimulatedCharger north = DEPOT.connect("NORTH-1", OcppVersion.V16, 11_000);
        plugIn(north, "NORTH");
        browser.open("/group")
                .sees("Out of reach: west.", "The link between south and west is down.", "2 of 3")
                .sees("New settings are waiting", "the group can pass its limit");
        assertThat(browser.text(".picture .member.bad")).contains("west", "Out of reach");
        assertThat(north.powerW()).isZero();

        browser.press("Confirm for it", "west").driver().switchTo().alert().accept();
        browser.sees("You have confirmed for west.");
        DEPOT.pass(Duration.ofMinutes(1));
        browser.open("/group").sees("Borrows 5 kW from south", "Lends 5 kW to north");
        assertThat(browser.text(".picture .loan .sum")).isEqualTo("5 kW");
        assertThat(browser.text("main")).doesNotContain("New settings");
        assertThat(north.powerW()).isEqualTo(11_000);

        String need = "{\"energyKwh\": 40, \"departure\": \"" + DEPOT.now().plus(Duration.ofHours(2)) + "\"}";
        DEPOT.api("PUT", "/sessions/" + carAt("NORTH-1").session().id() + "/need", need);
        assertThat(browser.open("/drive#" + keyOf("NORTH-1")).sees("Will get").text("#headline"))
                .as("what is booked, and what loans could make of it")
                .matches("Will get \\d(\\.\\d)? to 22 of 40 kWh");

        DEPOT.api("PUT", "/group/profile", "time,kw\n2030-01-01T00:00Z,8\n");
        DEPOT.pass(Duration.ofSeconds(1));
        browser.open("/group").sees("Not yet within the limit: north.");
        assertThat(browser.text("#member-north"))
                .as("a loan shrinks with the limit, and 1.3 kW is held back for west")
                .contains("2 kW 2.3 kW", "Borrows 1.7 kW from south");
        DEPOT.pass(Duration.ofMinutes(1));
        assertThat(browser.open("/group").text("main")).contains("8 kW").doesNotContain("Not yet within");

        assertThat(browser.text("#member-west"))
                .as("it has not heard that the limit fell from 24 kW")
                .contains("2 kW 6 kW", "May be over the limit");
        browser.sees("The limit is not assured.");
        browser.open("/").sees("The limit is not assured", "west is out of reach", "may be using 6 kW");
        browser.open("/sites/south").sees("limit is not assured");
        browser.open("/alerts").sees("The group's limit is not assured");
        assertThat(DEPOT.api("GET", "/group", "")).contains("\"assured\":false", "\"missedLimit\":true");
    }

    @Test
    void aDriverSaysHowMuchAndByWhenAndIsToldTheTruth() throws Exception {
        plugIn(first, "NEIGHBOUR");
        scan(keyOf("BAY-2")).sees("BAY-2", "No car is charging here");
        plugIn(second, "OWN-CARD");
        browser.sees("are only assumed", "Waiting, because 1 other car has the power");

        browser.press("10 kWh").press("Tomorrow 07:00").press("Save").sees("Saved.");
        DEPOT.pass(Duration.ofSeconds(5));
        browser.sees("of 10 kWh", "Leaves tomorrow 07:00", "Ready by");
        assertThat(carAt("BAY-2").need()).isEqualTo(new Need(10_000, Instant.parse("2030-01-15T06:00:00Z")));
        assertThat(browser.driver().getPageSource()).doesNotContain("OWN-CARD", "NEIGHBOUR", "BAY-1", "north");

        browser.fill("By when", "2030-01-14T09:00").press("Save").sees("That time has passed; choose a later one.");
        browser.fill("How much", "40").press("In 1 h").press("Save").sees("of 40 kWh");
        DEPOT.pass(Duration.ofSeconds(20));
        browser.sees("Will get about 10 of 40 kWh", "so it needs to stay longer");

        assertThat(trailOf("driver at BAY-2/1"))
                .hasSize(2)
                .allMatch(deed -> deed.target()
                        .equals("/sessions/" + carAt("BAY-2").session().id() + "/need"));
    }

    @Test
    void aPageLeftOpenNeitherShowsNorChangesTheNextCar() throws Exception {
        String key = keyOf("BAY-1");
        plugIn(first, "EARLY");
        String earlier = key + "." + carAt("BAY-1").session().id();
        scan(key).sees("How much");

        first.unplug();
        DEPOT.pass(Duration.ofSeconds(20));
        plugIn(first, "LATE");
        browser.driver().navigate().refresh();

        assertThat(browser.sees("This session has ended").text("main")).doesNotContain("kWh");
        assertThat(state(earlier, 5, TOMORROW)).isEqualTo(409);
        assertThat(carAt("BAY-1").session().need()).isNull();
        scan(key).sees("How much");
    }

    @Test
    void onlyThePhoneThatStatedANeedAndOperatorsSeeOrChangeIt() throws Exception {
        String key = keyOf("BAY-1");
        plugIn(first, "OWNER");
        Session session = carAt("BAY-1").session();
        String arrival =
                "Plugged in at " + new LocalTimes(ZoneId.of("Europe/Oslo"), DEPOT.now()).clock(session.startedAt());
        scan(key).sees(arrival).press("10 kWh").press("Save").sees("Saved.");

        DEPOT.api(
                "PUT",
                "/sessions/" + session.id() + "/need",
                "{\"energyKwh\": 33, \"departure\": \"" + TOMORROW + "\"}");
        browser.sees("of 33 kWh").press("In 4 h").press("Save");
        soon().until(() -> trailOf("driver at BAY-1/1").get(0).changesJson().startsWith("{\"departure\""));
        assertThat(carAt("BAY-1").need().energyWh())
                .as("the form has followed the operator")
                .isEqualTo(33_000);
        browser.open("/drive#" + key).sees("of 33 kWh");

        assertThat(scan(key).sees("stated from another phone", arrival).text("main"))
                .doesNotContain("kWh");
        assertThat(state(key + "." + session.id(), 5, TOMORROW)).isEqualTo(409);
        DEPOT.api("POST", linkOf("", "BAY-1"), "");
        scan(keyOf("BAY-1")).sees("of 33 kWh");
    }

    @Test
    void aPageLeftAtAnEmptyOutletDoesNotTakeUpALaterCar() throws Exception {
        String key = keyOf("BAY-1");
        scan(key).sees("No car is charging here");
        DEPOT.pass(Duration.ofMinutes(11));
        plugIn(first, "LATER");

        browser.driver().navigate().refresh();

        assertThat(browser.sees("This page has stopped waiting").text("main")).doesNotContain("kWh");
        scan(key).sees("How much");
    }

    @Test
    void aLinkOpensNothingButTheNeedAtItsOwnOutlet() throws Exception {
        plugIn(first, "ONE");
        plugIn(second, "TWO");
        String key = keyOf("BAY-1");
        String own = key + "." + carAt("BAY-1").session().id();

        for (String path :
                List.of("/", "/group", "/sites/yard/codes", "/api/v1/sessions", linkOf("/api/v1", "BAY-1"))) {
            HttpRequest.Builder request = bearing(own, path).header("Authorization", "Bearer " + key);
            assertThat(status(request)).as(path).isEqualTo(401);
        }
        assertThat(state(key + "." + carAt("BAY-2").session().id(), 5, TOMORROW))
                .isEqualTo(409);
        assertThat(state(key, 5, TOMORROW)).isEqualTo(409);
        assertThat(put(own, "{\"energyKwh\": 5, \"departure\": \"" + TOMORROW + "\", \"chargeNow\": true}"))
                .isEqualTo(400);
        assertThat(state(own, 0.9, TOMORROW)).isEqualTo(400);
        assertThat(state(own, 1001, TOMORROW)).isEqualTo(400);
        assertThat(state(own, 5, "2030-01-29T07:00")).isEqualTo(400);
        assertThat(Stream.of("BAY-1", "BAY-2"))
                .allMatch(bay -> carAt(bay).session().need() == null);

        DEPOT.api(
                "PUT",
                "/sessions/" + carAt("BAY-1").session().id() + "/need",
                "{\"energyKwh\": 5, \"departure\": \"" + TOMORROW + "\", \"chargeNow\": true}");
        assertThat(state(own, 60, TOMORROW)).isEqualTo(409);
    }

    @Test
    void theSeventhChangeInTenMinutesHasToWait() throws Exception {
        plugIn(first, "RESTLESS");
        String own = keyOf("BAY-1") + "." + carAt("BAY-1").session().id();
        for (int kwh = 11; kwh <= 16; kwh++) {
            assertThat(state(own, kwh, TOMORROW)).isEqualTo(200);
        }

        assertThat(state(own, 17, TOMORROW)).isEqualTo(429);
        assertThat(state(own, 16, TOMORROW)).as("which is no change").isEqualTo(200);
        DEPOT.pass(Duration.ofMinutes(10));
        assertThat(state(own, 17, TOMORROW)).isEqualTo(200);
    }

    @Test
    void renewingOnePrintedCodeEndsItAndNoOther() throws Exception {
        plugIn(first, "ONE");
        String old = keyOf("BAY-1");
        String other = keyOf("BAY-2");
        browser.open("/sites/yard/codes").sees("No phone can open these codes.", "TWIN/1", "TWIN/2");

        browser.press("Renew", "BAY-1").driver().switchTo().alert().accept();
        browser.sees("BAY-1 has a new code.");

        assertThat(state(old + "." + carAt("BAY-1").session().id(), 5, TOMORROW))
                .isEqualTo(403);
        assertThat(keyOf("BAY-2")).isEqualTo(other);
        DEPOT.api("POST", linkOf("", "BAY-1"), "");
        String printed = keyOf("BAY-1");
        browser.confirm("Renew", "BAY-1").sees("it has been changed meanwhile");
        assertThat(keyOf("BAY-1")).isEqualTo(printed);
        assertThat(DEPOT.api("GET", "/audit", "")).contains("secret").doesNotContain(old, printed);
        browser.open("/sites/yard/codes?search=bay-1").press("Open").sees("How much");
        scan(old).sees("This link does not work");
    }

    /** As a phone that has never logged in. */
    private Browser scan(String key) {
        browser.driver().executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", Map.of()));
        browser.driver().manage().deleteAllCookies();
        return browser.open("/drive#" + key);
    }

    private static void plugIn(SimulatedCharger charger, String tag) {
        charger.plugIn(tag, 60_000);
        DEPOT.pass(Duration.ofSeconds(20));
    }

    private static String linkOf(String root, String charger) {
        return root + "/chargers/" + charger + "/outlets/1/link";
    }

    private static String keyOf(String charger) throws Exception {
        String url = Json.read(DEPOT.api("GET", linkOf("", charger), "").getBytes(UTF_8))
                .get("url")
                .asText();
        assertThat(url).startsWith(DEPOT.url("/drive#"));
        return URI.create(url).getFragment();
    }

    private static SiteView.CarView carAt(String charger) {
        return Sites.view(new Sites(DEPOT.node()).ofCharger(charger)).outlets().stream()
                .map(SiteView.OutletView::car)
                .filter(car -> car != null && car.session().outlet().charger().equals(charger))
                .findFirst()
                .orElseThrow();
    }

    private static List<AuditLog.Deed> trailOf(String actor) {
        return DEPOT.node().audit().page(new AuditLog.Filter(actor, null, false, null, null), null, 10).items().stream()
                .map(AuditLog.Entry::deed)
                .toList();
    }

    private static int state(String link, double kwh, String departure) throws Exception {
        return put(link, "{\"energyKwh\": " + kwh + ", \"departure\": \"" + departure + "\"}");
    }

    private static int put(String link, String body) throws Exception {
        return status(bearing(link, "/drive/need").PUT(HttpRequest.BodyPublishers.ofString(body)));
    }

    private static HttpRequest.Builder bearing(String link, String path) {
        return HttpRequest.newBuilder(URI.create(DEPOT.url(path))).header("X-Driver-Link", link);
    }

    private static int status(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private static HttpServer noPeer() {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.start();
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
