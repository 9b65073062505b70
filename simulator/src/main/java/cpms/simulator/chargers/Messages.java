package cpms.simulator.chargers;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a charger says, in the words of one version of OCPP. */
sealed interface Messages permits Messages16, Messages201 {
    String VENDOR = "cpms";
    String MODEL = "simulator";

    Message boot();

    Message authorize(String tag);

    /** Whether the answer to an authorization or a start lets the tag charge. */
    boolean admits(Fields answer);

    Message status(Outlet.State state, Instant at);

    /** Tells of a change of state, if this version has a word for it. */
    Optional<Message> changed(Outlet.State from, Outlet.State to, @Nullable Transaction transaction, Reading reading);

    /** Gives a transaction its id, if that is for the charger to do. */
    void name(Transaction transaction, Instant start);

    Message started(Transaction transaction, Outlet.State state, Reading reading);

    Message sampled(Transaction transaction, Reading reading);

    /** A reading that the backend has asked for. */
    Message triggered(@Nullable Transaction transaction, Reading reading);

    /** The state of a transaction, which the backend has asked for. */
    Message progress(Transaction transaction, Outlet.State state, Reading reading);

    Message stopped(Transaction transaction, Transaction.End end, Reading reading);
}
