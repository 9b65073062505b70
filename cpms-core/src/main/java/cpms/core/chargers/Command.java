package cpms.core.chargers;

import cpms.core.time.Stretch;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a charger is told to do. One command may take several OCPP calls. */
public sealed interface Command {

    /**
     * Set the zero default, and then clear every other profile, our own plans included. A charger that is switched by
     * starts and stops gets no zero default, and is only cleared.
     */
    record Adopt() implements Command {}

    /** Set the zero default again, on a charger that has been adopted. */
    record HoldAtZero() implements Command {}

    /** Clear every profile of ours, the zero default last. */
    record Release() implements Command {}

    /**
     * Replace an outlet's plan: rated power within the stretches, and 0 at all other times, for ever.
     *
     * @param transactionId null where the plan is the outlet's default profile, in place of its zero default
     * @param startedAt when the transaction began by the charger's clock, if there is one
     * @param stretches in time order, apart from each other and on whole seconds; one that has begun is on at once
     */
    record SetPlan(
            int outlet,
            @Nullable String transactionId,
            @Nullable Instant startedAt,
            List<Stretch> stretches) implements Command {

        public SetPlan {
            stretches = List.copyOf(stretches);
        }

        public SetPlan(int outlet, String transactionId, List<Stretch> stretches) {
            this(outlet, transactionId, null, stretches);
        }
    }

    /** Begin a transaction for a car that is plugged in, with the tag that it had before or else with ours. */
    record StartRemotely(int outlet, @Nullable String tag) implements Command {

        public StartRemotely(int outlet) {
            this(outlet, null);
        }
    }

    record StopRemotely(String transactionId) implements Command {}
}
