package cpms.core.chargers;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that a charger has said, or that has happened to its connection. Times are by the charger's clock. */
public sealed interface Report {

    /**
     * The charger takes commands, and has just connected or booted, so it may have lost its profiles.
     *
     * @param periods how many a profile of its holds, if it says
     */
    record Ready(@Nullable Integer periods, Set<Quirk> quirks) implements Report {
        public Ready {
            quirks = Set.copyOf(quirks);
        }

        public Ready(@Nullable Integer periods) {
            this(periods, Set.of());
        }

        public Ready() {
            this(null);
        }
    }

    /** The charger may have dropped a default profile when it rejected a new one, and has taken no other. */
    record DefaultLost() implements Report {}

    /** The charger connects, boots or starts transactions so often that it is being slowed. */
    record Looping() implements Report {}

    record Offline() implements Report {}

    /** The message that follows bore a time that cannot be true, and its reports have the time of receipt instead. */
    record Misdated(Instant said, Instant replacement) implements Report {}

    record Status(int outlet, OutletStatus status, Instant at) implements Report {}

    /** Meter values, oldest first. The outlet is 0 when the message names none, or means the whole charger. */
    record Metered(int outlet, @Nullable String transactionId, List<Sample> samples) implements Report {
        public Metered {
            samples = List.copyOf(samples);
        }
    }

    /** A driver has shown a tag after the transaction began. */
    record Tagged(String transactionId, String tag) implements Report {}

    /** The end of a transaction. */
    record Stopped(
            String transactionId, Instant at, @Nullable Long registerWh, Cause cause) implements Report {

        /** What the charger's reason says of starting another transaction for the same car. */
        public enum Cause {
            /** The car was unplugged, its tag was refused, or it is not safe to go on. */
            FINAL,
            /** The driver's doing by the standard, though some chargers say the same of their own. */
            LOCAL,
            /** The charger lost power or was reset, which nobody meant to end the stay. */
            RESTART,
            OTHER
        }

        public Stopped(String transactionId, Instant at, @Nullable Long registerWh) {
            this(transactionId, at, registerWh, Cause.LOCAL);
        }
    }

    /**
     * What a car says of itself.
     *
     * @param wantedWh the energy that it wants from now on
     * @param percentFull its state of charge
     */
    record CarNeeds(
            int outlet,
            @Nullable Long wantedWh,
            @Nullable Integer percentFull,
            @Nullable Long batteryWh,
            @Nullable Instant departure)
            implements Report {

        /** Whether it is more than a sample. Such a car waits for a plan in answer, even one that it has had. */
        public boolean isRequest() {
            return percentFull == null || wantedWh != null || batteryWh != null || departure != null;
        }
    }
}
