package cpms.simulator.chargers;

import java.util.Optional;
import java.util.function.Predicate;

/** What a backend can make a charger do, in terms that both versions of OCPP share. All its methods run in a turn. */
record Controls(
        Outlet outlet,
        ProfileStore profiles,
        Configuration configuration,
        Registration registration,
        Charging charging) {

    Optional<ProfileStore.Refusal> setProfile(Profile profile) {
        Optional<ProfileStore.Refusal> refusal =
                profiles.install(profile, charging.transaction().map(Transaction::id));
        outlet.reconsider();
        return refusal;
    }

    Payload clearProfiles(Predicate<Profile> matches) {
        boolean found = profiles.clear(matches);
        outlet.reconsider();
        return Payload.of("status", found ? "Accepted" : "Unknown");
    }

    boolean configure(Configuration.Setting setting, String value) {
        boolean taken = configuration.set(setting, value);
        if (taken && setting == Configuration.Setting.HEARTBEAT_INTERVAL) {
            registration.scheduleHeartbeat();
        } else if (taken && setting == Configuration.Setting.SAMPLE_INTERVAL) {
            charging.scheduleSample();
        }
        return taken;
    }

    /** A profile that comes with the request holds from the transaction's first moment, if the store takes it. */
    Payload remoteStart(Optional<Integer> outletNumber, Transaction transaction, Optional<Profile> profile) {
        boolean possible = registration.isAccepted()
                && outletNumber.orElse(Outlet.NUMBER) == Outlet.NUMBER
                && profile.stream().allMatch(given -> given.purpose() == Profile.Purpose.TRANSACTION);
        Runnable install = () -> profile.ifPresent(given -> setProfile(given.forTransaction(transaction.id())));
        return Payload.verdict(possible && charging.start(transaction, install));
    }

    Payload remoteStop(String transactionId) {
        boolean running = charging.transaction().map(Transaction::id).equals(Optional.of(transactionId));
        if (running) {
            charging.stop(Transaction.End.REMOTE);
        }
        return Payload.verdict(running);
    }

    Payload trigger(String message, Optional<Integer> outletNumber) {
        Runnable sender = switch (message) {
            case "BootNotification" -> registration::boot;
            case "Heartbeat" -> registration::heartbeat;
            case "StatusNotification" -> charging::reportStatus;
            case "MeterValues" -> charging::reportMeter;
            case "TransactionEvent" -> charging::reportTransaction;
            default -> null;
        };
        if (sender == null) {
            return Payload.of("status", "NotImplemented");
        }
        boolean possible = outletNumber.stream().allMatch(number -> number == 0 || number == Outlet.NUMBER)
                && (!message.equals("TransactionEvent")
                        || charging.transaction().isPresent());
        if (possible) {
            sender.run();
        }
        return Payload.verdict(possible);
    }
}
