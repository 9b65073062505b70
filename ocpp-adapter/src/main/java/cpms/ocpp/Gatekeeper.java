package cpms.ocpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RefusedException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Decides whether a charger may connect. */
record Gatekeeper(Backend backend) {

    /** An unknown id and a wrong password get the same refusal, after the same work. */
    ChargerSettings admit(String charger, byte[] password, OcppVersion version) throws RefusedException {
        Optional<Backend.Account> account = backend.account(charger);
        boolean matches =
                matches(password, account.map(Backend.Account::password).orElse("none"), version);
        if (account.isEmpty() || !matches) {
            throw new RefusedException(401, "unknown charger id or wrong password");
        }
        if (!backend.isServing(charger)) {
            throw new RefusedException(
                    503, "this process stands by, or is waiting for its database; try again shortly");
        }
        return account.get().settings();
    }

    /** A 1.6 charger is given its key in hexadecimal, and may send either that text or the bytes that it stands for. */
    private static boolean matches(byte[] given, String expected, OcppVersion version) {
        boolean asText = MessageDigest.isEqual(given, expected.getBytes(UTF_8));
        boolean asBytes = MessageDigest.isEqual(
                HexFormat.of().formatHex(given).getBytes(UTF_8),
                expected.toLowerCase(Locale.ROOT).getBytes(UTF_8));
        return asText || (asBytes && version == OcppVersion.V16);
    }
}
