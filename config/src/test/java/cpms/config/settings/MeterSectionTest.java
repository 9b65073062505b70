package cpms.config.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.settings.MeterSettings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterSectionTest {
    private static final String BASICS = "peakKw: 80, safeKw: 11, includesChargers: true";

    @TempDir
    Path folder;

    @Test
    void meterWithNoUrlIsPushedTo() throws IOException {
        Settings settings = read(BASICS);

        assertThat(settings.sites().get(0).settings().meter())
                .isEqualTo(new MeterSettings(80_000, 11_000, true, Duration.ofMinutes(1), Duration.ofMinutes(3)));
        assertThat(settings.sites().get(0).feed()).isNull();
        assertThat(Warnings.about(settings)).isEmpty();
    }

    @Test
    void feedNamesItsFieldsByDotsOrPointersAndShowsNoSecret() throws IOException {
        Settings settings = read(
                BASICS + ", url: 'https://meter/hush', user: u, password: hush, unit: kw, field: [l.0.p/h, /1.7.0]");

        assertThat(settings.sites().get(0).feed())
                .isEqualTo(new MeterFeed(
                        URI.create("https://meter/hush"),
                        new MeterFeed.Way.Poll(Duration.ofSeconds(5)),
                        "u",
                        "hush",
                        List.of("/l/0/p~1h", "/1.7.0"),
                        MeterFeed.Unit.KW));
        assertThat(settings.toString()).doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            peakKw: 80, includesChargers: true | meter has no safeKw
            peakKw: 80, safeKw: 11 | meter has no includesChargers
            peakKw: 80, safeKw: 81, includesChargers: true | from 0 to 80
            ..., topic: a | topic goes with a url
            ..., url: 'http://m' | meter has no unit
            ..., url: 'http://m', unit: kWh | must be W or kW
            ..., url: 'http://m', unit: W, every: 31s | set every to 30s or less
            ..., url: 'http://m', unit: W, topic: a | topic goes with an mqtt:// url
            ..., url: 'http://m', unit: W, password: hush | meter has no user
            ..., url: 'http://m', unit: W, field: [] | field is empty
            ..., url: 'http://u:hush@m', unit: W | give a login as user and password
            ..., url: 'm/hush', unit: W | not a meter's address
            ..., url: 'mqtt://m/hush', unit: W | give the rest as
            ..., url: 'mqtt://m', unit: W | meter has no topic
            ..., url: 'mqtt://m', unit: W, topic: a/+ | wildcard
            """)
    void mistakeIsRefusedWithItsLineAndCure(String meter, String cure) {
        assertThatThrownBy(() -> read(meter.replace("...", BASICS)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cpms.yaml:5", cure)
                .hasMessageNotContaining("hush");
    }

    @Test
    void safeValueThatIsTooLowToChargeOrTooHighToProtectIsWarnedOf() throws IOException {
        assertThat(Warnings.about(read(BASICS.replace("11", "7"))))
                .singleElement()
                .asString()
                .contains("smaller than the charger");
        assertThat(Warnings.about(read(BASICS.replace("11", "40"))))
                .singleElement()
                .asString()
                .contains("while its meter is silent");
    }

    private Settings read(String meter) throws IOException {
        String yaml = """
                adminToken: a-token-that-is-long
                sites:
                  depot:
                    limitKw: 40
                    meter: { %s }
                    chargers: [{ id: A, kw: 11, phases: 3, password: password-of-charger-a }]
                """.formatted(meter);
        return SettingsFile.read(Files.writeString(folder.resolve("cpms.yaml"), yaml), Map.of());
    }
}
