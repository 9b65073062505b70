package cpms.ocpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RefusedException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Decides whether a charger may connect. */
record Gatekeeper(Backend backend) {

    /** An unknown id and a wrong password get the same refusal, after the same work. */
    CompletableFuture<ChargerSettings> admit(Knock knock) {
        Optional<Backend.Account> account = backend.account(knock.id());
        String certified = knock.origin().certifiedName();
        if (certified != null && !certified.equals(knock.id())) {
            return refusal(403, "the certificate names another charger; its common name must be the charger's id");
        }
        boolean proved = certified != null
                || matches(
                        knock.password(), account.map(Backend.Account::password).orElse("none"), knock.version());
        if (account.isEmpty() || !proved) {
            return refusal(401, "unknown charger id, or no right password with the id as the user");
        }
        int lowest = account.get().securityProfile();
        if (knock.securityProfile() < lowest) {
            return refusal(
                    403, "this charger must use security profile " + lowest + ", not " + knock.securityProfile());
        }
        if (!backend.isServing(knock.id())) {
            return refusal(503, "this process stands by, or is waiting for its database; try again shortly");
        }
        return CompletableFuture.completedFuture(account.get().settings());
    }

    private static CompletableFuture<ChargerSettings> refusal(int status, String reason) {
        return CompletableFuture.failedFuture(new RefusedException(status, reason));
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
