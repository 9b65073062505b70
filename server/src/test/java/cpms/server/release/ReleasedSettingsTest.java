package cpms.server.release;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cpms.config.settings.MeterFeed;
import cpms.config.settings.Settings;
import cpms.config.settings.SettingsFile;
import cpms.config.tls.TlsFiles;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each key of the first release's settings still means what its manual said. */
class ReleasedSettingsTest {
    private static final Release RELEASE = new Release(Release.FOLDERS.resolve("0.1.0"));

    @TempDir
    static Path folder;

    private static Settings settings;

    @BeforeAll
    static void read() throws Exception {
        settings = SettingsFile.read(Examples.everyKey(RELEASE, folder), Map.of());
    }

    @Test
    void keysOfTheProcessKeepTheirMeaning() {
        assertThat(settings.listen())
                .extracting("ocpp", "http", "peers", "maxFrameBytes")
                .map(Object::toString)
                .containsExactly("/127.0.0.1:9001", "/[0:0:0:0:0:0:0:1]:9002", "/127.0.0.1:9003", "65536");
        assertThat(settings.tls())
                .extracting("pairs", "ports", "chargerCa", "peerCa")
                .containsExactly(
                        List.of(new TlsFiles.Pair(folder.resolve("own.pem"), folder.resolve("key.pem"))),
                        Set.of(TlsFiles.Port.OCPP, TlsFiles.Port.PEERS),
                        folder.resolve("chargers.pem"),
                        folder.resolve("peers.pem"));
        assertThat(settings.database())
                .extracting("url", "user", "password")
                .containsExactly("jdbc:postgresql://db.example.org:5432/cpms", "backend", "a${literal}password");
        assertThat(SettingsFile.read(RELEASE.file("south.yaml"), Map.of()).database())
                .isEqualTo(new Settings.Storage.Embedded(RELEASE.file("data").toAbsolutePath()));
        assertThat(settings)
                .extracting("retention.readings", "retention.logs", "adminToken", "publicUrl", "alertWebhook")
                .containsExactly(
                        ofDays(10),
                        ofHours(36),
                        "a-token-for-the-tests",
                        URI.create("https://charge.example.org"),
                        URI.create("https://alerts.example.org/hook"));
    }

    /** The fingerprint covers the limit, the shares, the links and the rules, and members must agree on it. */
    @Test
    void keysOfTheGroupKeepTheirMeaning() {
        assertThat(settings.group().settings().fingerprint(settings.rules()))
                .isEqualTo("e9b3c5aabb1cd527f1023bc9a02dd0e4");
        assertThat(settings.group().secret()).isEqualTo("a-secret-for-the-tests");
        assertThat(settings.group().urls().get("west"))
                .map(URI::toString)
                .containsExactly("wss://west.example.org:8888", "ws://standby.example.org:8888");
    }

    @Test
    void keysOfASiteKeepTheirMeaning() {
        var north = settings.sites().get(0).settings();
        assertThat(north)
                .extracting(
                        "limitW", "zone", "access.anyone", "defaults.energyWh", "defaults.stay", "defaults.batteryWh")
                .containsExactly(50_000L, ZoneId.of("Europe/Oslo"), false, 12_500L, ofHours(8), 75_000L);
        assertThat(north.access().tags())
                .map(tag -> tag.toUpperCase(Locale.ROOT))
                .containsExactlyInAnyOrder("007", "04A1B2C3");
        assertThat(north.circuits())
                .extracting("name", "limit", "chargers")
                .containsExactlyInAnyOrder(
                        tuple("north", 63_000L, Set.of("BAY-01", "BAY-02", "BAY-03")),
                        tuple("wall", 32_000L, Set.of("BAY-01", "BAY-02", "BAY-03")),
                        tuple("corner", 7400L, Set.of("BAY-03")));
    }

    @Test
    void keysOfAMeterKeepTheirMeaning() {
        assertThat(settings.sites())
                .extracting(site -> site.settings().meter())
                .extracting("peakW", "safeW", "includesChargers", "staleAfter", "riseAfter")
                .containsExactly(
                        tuple(80_000L, 11_000L, true, ofSeconds(30), ofMinutes(2)),
                        tuple(40_000L, 5000L, false, ofMinutes(1), ofMinutes(3)));
        assertThat(settings.sites())
                .extracting(Settings.Site::feed)
                .extracting("url", "way", "user", "password", "fields", "unit.symbol")
                .containsExactly(
                        tuple(
                                URI.create("mqtts://broker.example.org"),
                                new MeterFeed.Way.Subscribe("building/power"),
                                "meter",
                                "a-password-for-the-meter",
                                List.of("/ENERGY/Power"),
                                "kW"),
                        tuple(
                                URI.create("http://meter.example.org/status"),
                                new MeterFeed.Way.Poll(ofSeconds(10)),
                                null,
                                null,
                                List.of("/1.7.0"),
                                "W"));
    }

    @Test
    void keysOfAChargerKeepTheirMeaning() {
        Settings.Site north = settings.sites().get(0);
        var chargers = north.settings().chargers();
        assertThat(chargers)
                .extracting("id", "ratedW", "phases", "voltage", "outlets", "settle")
                .containsExactly(
                        tuple("BAY-01", 11_000L, 3, 240, 2, ofSeconds(45)),
                        tuple("BAY-02", 11_000L, 3, 240, 2, ofSeconds(45)),
                        tuple("BAY-03", 3680L, 1, 240, 1, ofSeconds(0)));
        assertThat(chargers.get(2).wiring()).map(Enum::name).containsExactly("L2");
        assertThat(chargers)
                .extracting(charger ->
                        charger.control().strategy() + " " + charger.control().unit())
                .containsExactly("TX_PROFILE A", "DEFAULT_PROFILE W", "START_STOP null");
        assertThat(chargers.get(0).control())
                .extracting("wholeNumbers", "relative", "defaultPerOutlet")
                .containsOnly(true);
        assertThat(chargers.get(0).care())
                .extracting("minOn", "minOff", "maxPauses", "firstTurn")
                .containsExactly(ofMinutes(30), ofMinutes(10), 3, ofMinutes(2));
        assertThat(List.of(north.logins().get("BAY-01"), north.logins().get("BAY-03")))
                .extracting("password", "securityProfile")
                .containsExactly(tuple("a-password-for-the-tests", 2), tuple(null, 3));
    }
}
