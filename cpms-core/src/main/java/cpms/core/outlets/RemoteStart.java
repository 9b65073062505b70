package cpms.core.outlets;

import cpms.core.chargers.Outcome;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/** Decides when to begin a transaction for a car that was plugged in without one. It succeeds once for each car. */
final class RemoteStart {
    private static final Duration WAIT = Duration.ofSeconds(10);

    /** A call may be lost, but a charger that keeps saying no means it. */
    private static final int TRIES = 3;

    private int triesLeft = TRIES;
    private boolean busy;
    private Instant dueAt = Instant.MAX;

    /** The outlet is empty, so the next car gets its tries. */
    void rearm() {
        triesLeft = TRIES;
        busy = false;
    }

    /** If it says yes, {@link #answered} must follow. */
    boolean isDue(boolean carIsWaiting, Instant now) {
        dueAt = carIsWaiting && triesLeft > 0 && !busy ? Times.earlier(dueAt, now.plus(WAIT)) : Instant.MAX;
        if (now.isBefore(dueAt)) {
            return false;
        }
        busy = true;
        triesLeft--;
        dueAt = Instant.MAX;
        return true;
    }

    void answered(Outcome outcome) {
        if (busy && outcome == Outcome.ACCEPTED) {
            triesLeft = 0;
        }
        busy = false;
    }

    Instant dueAt() {
        return dueAt;
    }
}
