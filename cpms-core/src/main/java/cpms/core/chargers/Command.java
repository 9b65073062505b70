package cpms.core.chargers;

import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a charger is told to do. One command may take several OCPP calls. */
public sealed interface Command {

    /** How many outlets the charger has shown itself to have, which may be more than its settings list. */
    default int outlets() {
        return 0;
    }

    /**
     * Set the zero default, and then clear every other profile, our own plans included. A charger that is switched by
     * starts and stops gets no zero default, and is only cleared.
     */
    record Adopt(int outlets) implements Command {
        public Adopt() {
            this(0);
        }
    }

    /** Set the zero default again, on a charger that has been adopted. */
    record HoldAtZero(int outlets) implements Command {
        public HoldAtZero() {
            this(0);
        }
    }

    /** Clear every profile of ours, the zero default last. */
    record Release(int outlets) implements Command {
        public Release() {
            this(0);
        }
    }

    /**
     * Replace an outlet's plan: full power within the stretches, and 0 at all other times, for ever.
     *
     * @param transactionId null where the plan is the outlet's default profile, in place of its zero default
     * @param startedAt when the transaction began, if there is one
     * @param stretches in time order, apart from each other and on whole seconds; one that has begun is on at once
     * @param fullW null for the charger's rating
     * @param clockAhead how much later the charger's clock shows each of these times
     * @param backdating how long ago a stretch that has begun is said to have, so that a slow clock has it on too
     */
    record SetPlan(
            int outlet,
            @Nullable String transactionId,
            @Nullable Instant startedAt,
            List<Stretch> stretches,
            @Nullable Long fullW,
            Duration clockAhead,
            Duration backdating)
            implements Command {

        /** Enough for a clock that is not known to be slow. */
        public static final Duration BACKDATING = Duration.ofMinutes(1);

        public SetPlan {
            stretches = List.copyOf(stretches);
        }

        public SetPlan(
                int outlet, @Nullable String transactionId, @Nullable Instant startedAt, List<Stretch> stretches) {
            this(outlet, transactionId, startedAt, stretches, null, Duration.ZERO, BACKDATING);
        }

        public SetPlan(int outlet, String transactionId, List<Stretch> stretches) {
            this(outlet, transactionId, null, stretches);
        }

        /** The same plan, in the times that the charger's clock shows. */
        public SetPlan byItsClock() {
            List<Stretch> shifted = stretches.stream()
                    .map(stretch -> new Stretch(
                            stretch.start().plus(clockAhead), stretch.end().plus(clockAhead)))
                    .toList();
            return new SetPlan(
                    outlet,
                    transactionId,
                    startedAt == null ? null : startedAt.plus(clockAhead),
                    shifted,
                    fullW,
                    Duration.ZERO,
                    backdating);
        }
    }

    /** Begin a transaction for a car that is plugged in, with the tag that it had before or else with ours. */
    record StartRemotely(int outlet, @Nullable String tag) implements Command {

        public StartRemotely(int outlet) {
            this(outlet, null);
        }
    }

    record StopRemotely(String transactionId) implements Command {}

    /** Send a status, whose time shows how the charger's clock stands. */
    record ShowClock() implements Command {}

    /**
     * Make sure of a transaction that the outlet's status has left out. It is accepted only once that can draw no more.
     *
     * @param isVacant whether the status said more than that a car is plugged in
     */
    record ConfirmEnded(int outlet, String transactionId, boolean isVacant) implements Command {}
}
