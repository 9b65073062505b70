package cpms.ocpp;

import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.RefusedException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Decides whether a charger may connect. */
record Gatekeeper(Backend backend) {

    CompletableFuture<ChargerSettings> admit(Knock knock) {
        return backend.proves(knock).thenCompose(proved -> decide(knock, proved));
    }

    /** An unknown id and a wrong password get the same refusal. */
    private CompletableFuture<ChargerSettings> decide(Knock knock, boolean proved) {
        Optional<Backend.Account> account = backend.account(knock.id());
        String certified = knock.origin().certifiedName();
        if (certified != null
                && !certified.equals(
                        account.map(Backend.Account::certificateName).orElse(knock.id()))) {
            return forbid(
                    knock,
                    "the certificate names another charger; its common name must be the charger's id, or else its certificateName");
        }
        if (account.isEmpty() || !proved) {
            tell(
                    knock,
                    knock.password().length == 0
                            ? "it gave no password with its id as the user name; type both into it"
                            : "its password is wrong; type the right one into it, or save the one that it has in its settings here");
            return refusal(401, "unknown charger id, or no right password with the id as the user");
        }
        if (!account.get().mayComeFrom().test(knock.origin().address())) {
            return forbid(knock, "this charger may not connect from this address; see its network setting");
        }
        int lowest = account.get().securityProfile();
        if (knock.securityProfile() < lowest) {
            return forbid(
                    knock, "this charger must use security profile " + lowest + ", not " + knock.securityProfile());
        }
        if (!backend.isServing(knock.id())) {
            return CompletableFuture.failedFuture(Backend.notServing());
        }
        return CompletableFuture.completedFuture(account.get().settings());
    }

    private CompletableFuture<ChargerSettings> forbid(Knock knock, String reason) {
        tell(knock, reason);
        return refusal(403, reason);
    }

    private void tell(Knock knock, String cause) {
        if (backend.account(knock.id()).isPresent()) {
            backend.refused(knock, cause);
        }
    }

    private static CompletableFuture<ChargerSettings> refusal(int status, String reason) {
        return CompletableFuture.failedFuture(new RefusedException(status, reason));
    }
}
