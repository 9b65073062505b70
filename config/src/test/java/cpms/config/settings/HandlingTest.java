package cpms.config.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.settings.Care;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandlingTest {

    @TempDir
    Path folder;

    @Test
    void aChargerThatSaysNothingFollowsTheStandard() throws IOException {
        assertThat(read("outlets: 1")).isEqualTo(new ChargerSettings("A", 7000, 1, 230, 1));
    }

    @Test
    void readsControlAndCare() throws IOException {
        ChargerSettings charger = read("control: { strategy: default-profile, unit: a, wholeNumbers: true },"
                + " care: { minOn: 30m, minOff: 0s, maxPauses: 3, firstTurn: 2m }");

        assertThat(charger.control())
                .isEqualTo(new Control(Control.Strategy.DEFAULT_PROFILE, Control.Unit.A, true, false, false));
        assertThat(charger.care()).isEqualTo(new Care(Duration.ofMinutes(30), Duration.ZERO, 3, Duration.ofMinutes(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            control: { strategy: stop-start }                 | tx-profile or default-profile or start-stop
            control: start-stop                               | keys and values
            control: { strategy: start-stop, relative: true } | needs `strategy: tx-profile
            control: { wholeNumbers: 1 }                      | true or false
            care: { minOn: 2d }                               | from 0s to 24h
            care: { maxPause: 2 }                             | did you mean 'maxPauses'?
            """)
    void aFaultNamesTheCure(String keys, String cure) {
        assertThatThrownBy(() -> read(keys)).isInstanceOf(InputException.class).hasMessageContaining(cure);
    }

    private ChargerSettings read(String keys) throws IOException {
        String yaml = "{ adminToken: t, sites: { a: { limitKw: 9, chargers: [{ id: A, kw: 7, password: p, %s }] } } }";
        Path file = Files.writeString(folder.resolve("cpms.yaml"), yaml.formatted(keys));
        return SettingsFile.read(file, Map.of())
                .sites()
                .get(0)
                .settings()
                .chargers()
                .get(0);
    }
}
