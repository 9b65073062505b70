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

    record Status(int outlet, OutletStatus status, Instant at) implements Report {}

    /** Meter values, oldest first. The outlet is 0 when the message names none, or means the whole charger. */
    record Metered(int outlet, @Nullable String transactionId, List<Sample> samples) implements Report {
        public Metered {
            samples = List.copyOf(samples);
        }
    }

    /** A driver has shown a tag after the transaction began. */
    record Tagged(String transactionId, String tag) implements Report {}

    /**
     * The end of a transaction.
     *
     * @param mayResume false if the charger says that the driver ended it, the car was unplugged or its tag was refused
     */
    record Stopped(
            String transactionId, Instant at, @Nullable Long registerWh, boolean mayResume) implements Report {

        public Stopped(String transactionId, Instant at, @Nullable Long registerWh) {
            this(transactionId, at, registerWh, false);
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
