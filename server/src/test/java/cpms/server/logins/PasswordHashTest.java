package cpms.server.logins;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.ocpp.rpc.OcppVersion;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PasswordHashTest {
    private static final String KEY = "00fF3a10A7";

    @Test
    void keyMayComeAsTextInBothVersionsAndAsBytesOnlyIn16() {
        for (PasswordHash hash : List.of(PasswordHash.quick(KEY), PasswordHash.stretched(KEY))) {
            assertThat(opens(hash, KEY.getBytes(UTF_8), V201)).isTrue();
            assertThat(opens(hash, KEY.toUpperCase(Locale.ROOT).getBytes(UTF_8), V16))
                    .isTrue();
            assertThat(opens(hash, HexFormat.of().parseHex(KEY), V16)).isTrue();
            assertThat(opens(hash, HexFormat.of().parseHex(KEY), V201)).isFalse();
            assertThat(opens(hash, HexFormat.of().parseHex(KEY + "00"), V16)).isFalse();
        }
    }

    @Test
    void otherPasswordsKeepTheirCaseAndAreSalted() {
        PasswordHash hash = PasswordHash.stretched("Blåbær");

        assertThat(opens(hash, "Blåbær".getBytes(UTF_8), V16)).isTrue();
        assertThat(opens(hash, "blåbær".getBytes(UTF_8), V16)).isFalse();
        assertThat(hash.toStored())
                .isNotEqualTo(PasswordHash.stretched("Blåbær").toStored());
    }

    @Test
    void hashInTheSettingsStandsForItsPasswordAndIsNotOne() {
        String written = "sha256:" + "2CF24DBA5FB0A30E26E83B2AC5B9E29E1B161E5C1FA7425E73043362938B9824";

        assertThat(opens(PasswordHash.quick(written), "hello".getBytes(UTF_8), V201))
                .isTrue();
        assertThat(opens(PasswordHash.quick(written), written.getBytes(UTF_8), V16))
                .isFalse();
    }

    private static boolean opens(PasswordHash hash, byte[] given, OcppVersion version) {
        return PasswordHash.readings(given, version).stream()
                .anyMatch(PasswordHash.fromStored(hash.toStored())::matches);
    }
}
