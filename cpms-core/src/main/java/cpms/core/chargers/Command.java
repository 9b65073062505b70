package cpms.core.chargers;

import cpms.core.time.Stretch;
import java.util.List;

/** Something that a charger is told to do. One command may take several OCPP calls. */
public sealed interface Command {

    /** Set the zero default, and then clear every profile that someone else has left behind. */
    record Adopt() implements Command {}

    /** Set the zero default again, on a charger that has been adopted. */
    record HoldAtZero() implements Command {}

    /**
     * Replace the plan of a running transaction: rated power within the stretches, and 0 at all other times, for ever.
     *
     * @param stretches in time order, apart from each other and on whole seconds; one that has begun is on at once
     */
    record SetPlan(int outlet, String transactionId, List<Stretch> stretches) implements Command {
        public SetPlan {
            stretches = List.copyOf(stretches);
        }
    }

    /** Begin a transaction for a car that is plugged in and has shown no tag. */
    record StartRemotely(int outlet) implements Command {}
}
