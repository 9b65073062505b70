package cpms.config.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Phase;
import cpms.core.settings.SiteSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitsSectionTest {

    private static final String SITE = """
            adminToken: a-token-that-is-long
            alertWebhook: "https://example.org/a-secret-path"
            sites:
              depot:
                limitKw: 40
                limitAmps: 63
                circuits:
                  row: { limitAmps: 32, limitKw: 20 }
                  end: { limitAmps: 16, within: row }
                chargers:
                  - { id: A, kw: 11, phases: 3, circuit: row, password: password-of-charger-a }
                  - { id: B, kw: 3.68, wiring: l2, circuit: end, settle: 90s, password: password-of-charger-b }
                  - { id: C, kw: 7.36, wiring: [L3, L1], password: password-of-charger-c }
            """;

    @TempDir
    Path folder;

    @Test
    void aChargerLoadsItsCircuitAndAllThatFeedIt() throws IOException {
        Settings settings = read(SITE);
        SiteSettings site = settings.sites().get(0).settings();

        assertThat(site.circuits())
                .containsExactly(
                        new Circuit("depot", 63_000, Circuit.Unit.MILLIAMPS, Set.of("A", "B", "C")),
                        new Circuit("row", 20_000, Circuit.Unit.WATTS, Set.of("A", "B")),
                        new Circuit("row", 32_000, Circuit.Unit.MILLIAMPS, Set.of("A", "B")),
                        new Circuit("end", 16_000, Circuit.Unit.MILLIAMPS, Set.of("B")));
        assertThat(site.chargers())
                .endsWith(
                        new ChargerSettings("B", 3680, 1, 230, 1, Set.of(Phase.L2), Duration.ofSeconds(90)),
                        new ChargerSettings("C", 7360, 2, 230, 1, Set.of(Phase.L1, Phase.L3), Duration.ZERO));
        assertThat(Warnings.about(settings)).isEmpty();
        assertThat(settings.toString()).doesNotContain("a-secret-path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            https://                   | ftp://                      | 2  | not a web address
            limitAmps: 63              | limitAmps: 63 A             | 6  | no unit
            limitAmps: 32, limitKw: 20 | ``                          | 8  | add limitAmps or limitKw
            limitKw: 20                | within: end                 | 8  | lies within itself
            within: row                | within: rwo                 | 9  | did you mean 'row'?
            circuit: row               | circuit: Row                | 11 | did you mean 'row'?
            phases: 3                  | phases: 3, wiring: L1       | 11 | make them agree
            wiring: l2                 | wiring: L4                  | 12 | L1 or L2 or L3
            settle: 90s                | settle: 6m                  | 12 | from 1s to 300s
            [L3, L1]                   | [L1, L1]                    | 13 | each of its phases once
            """)
    void aFaultNamesItsLineAndTheCure(String good, String bad, int line, String message) {
        assertThatThrownBy(() -> read(SITE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cpms.yaml:" + line + ": ", message)
                .hasMessageNotContaining("a-secret-path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kw: 3.68      | kw: 3.7      | B: the charger takes more than the 16 A of end
            wiring: l2    | phases: 1    | B: the charger counts on all three phases
            [L3, L1]      | [L3, L1], control: { unit: W } | may take more amperes than are counted
            circuit: end  | circuit: row | no charger is on the circuit end
            """)
    void whatWillDisappointIsWarnedOf(String good, String poor, String warning) throws IOException {
        assertThat(Warnings.about(read(SITE.replace(good, poor))))
                .singleElement()
                .asString()
                .contains(warning);
    }

    private Settings read(String yaml) throws IOException {
        return SettingsFile.read(Files.writeString(folder.resolve("cpms.yaml"), yaml), Map.of());
    }
}
