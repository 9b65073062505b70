package cpms.ocpp;

import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.RefusedException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Decides whether a charger may connect. */
record Gatekeeper(Backend backend) {

    CompletableFuture<ChargerSettings> admit(Knock knock) {
        String certified = knock.origin().certifiedName();
        if (certified != null && !certified.equals(knock.id())) {
            return refusal(403, "the certificate names another charger; its common name must be the charger's id");
        }
        return backend.proves(knock).thenCompose(proved -> decide(knock, proved));
    }

    /** An unknown id and a wrong password get the same refusal. */
    private CompletableFuture<ChargerSettings> decide(Knock knock, boolean proved) {
        Optional<Backend.Account> account = backend.account(knock.id());
        if (account.isEmpty() || !proved) {
            return refusal(401, "unknown charger id, or no right password with the id as the user");
        }
        int lowest = account.get().securityProfile();
        if (knock.securityProfile() < lowest) {
            return refusal(
                    403, "this charger must use security profile " + lowest + ", not " + knock.securityProfile());
        }
        if (!backend.isServing(knock.id())) {
            return CompletableFuture.failedFuture(Backend.notServing());
        }
        return CompletableFuture.completedFuture(account.get().settings());
    }

    private static CompletableFuture<ChargerSettings> refusal(int status, String reason) {
        return CompletableFuture.failedFuture(new RefusedException(status, reason));
    }
}
