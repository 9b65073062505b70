package cpms.core.outlets;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Notices a transaction that its charger has dropped without a stop, as many do when they reboot. */
final class TransactionWatch {

    /** A stop follows its status within this, if one comes at all. */
    private static final Duration WAIT = Duration.ofSeconds(10);

    /** In 2.0.1 a transaction may rightly have no other status than that a car is plugged in. */
    private static final int TRIES = 5;

    /** A status that has no room for the transaction, and its time by the charger's clock. */
    private record Sign(OutletStatus status, Instant at) {}

    private @Nullable Sign sign;
    private Instant dueAt = Instant.MAX;
    private int triesLeft;
    private boolean isConfirmed;

    /** A car that is merely plugged in is no news while the transaction has only just begun. */
    private boolean isUnderWay;

    /** Some chargers say that they are empty until they have found their transaction again. */
    void reconnected(Instant now) {
        isUnderWay = true;
        dueAt = dueAt.equals(Instant.MAX) ? dueAt : Times.later(dueAt, now.plus(WAIT));
        triesLeft = TRIES;
    }

    void report(OutletStatus status, Instant at, Instant now) {
        if (status == OutletStatus.AVAILABLE || status == OutletStatus.FINISHED || status == OutletStatus.PLUGGED) {
            sign = new Sign(status, at);
            dueAt = now.plus(WAIT);
            triesLeft = TRIES;
            isConfirmed = false;
        } else if (status != OutletStatus.UNAVAILABLE) {
            isUnderWay = true;
            sign = null;
        }
    }

    /** A sample names the transaction. One from before the status may have been queued, and shows nothing. */
    void sampled(Instant at) {
        if (sign != null && at.isAfter(sign.at().plus(WAIT))) {
            sign = null;
        }
    }

    /** Whether the status says more than that a car is plugged in. */
    boolean isVacant() {
        return sign != null && sign.status() != OutletStatus.PLUGGED;
    }

    /** Says whether to ask the charger now. If so, {@link #answered} must follow. */
    boolean asks(Instant now) {
        if (sign == null || isConfirmed || !(isUnderWay || isVacant()) || triesLeft == 0 || now.isBefore(dueAt)) {
            return false;
        }
        triesLeft -= isVacant() ? 0 : 1;
        dueAt = Instant.MAX;
        return true;
    }

    void answered(Outcome outcome, Instant now) {
        if (dueAt.equals(Instant.MAX)) {
            isConfirmed = outcome == Outcome.ACCEPTED;
            dueAt = isConfirmed ? now : now.plus(Sample.INTERVAL);
        }
    }

    /** When the transaction was over by the charger's clock, once that is certain. */
    @Nullable
    Instant endedAt(Instant now) {
        return sign != null && isConfirmed && !now.isBefore(dueAt) ? sign.at() : null;
    }

    Instant nextChange() {
        return sign == null ? Instant.MAX : dueAt;
    }
}
