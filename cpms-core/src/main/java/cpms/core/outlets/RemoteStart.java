package cpms.core.outlets;

import cpms.core.chargers.Outcome;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/** Decides when to begin a transaction for a car that was plugged in without one. It succeeds once for each car. */
final class RemoteStart {

    private static final Duration WAIT = Duration.ofSeconds(10);

    /** A call may be lost, but a charger that keeps saying no probably means it, and is asked seldom after that. */
    private static final int QUICK_TRIES = 3;

    private static final Duration LONG_WAIT = Duration.ofMinutes(5);

    private int tries;
    private boolean busy;
    private boolean isAccepted;
    private Instant dueAt = Instant.MAX;

    /** There may be another car now, or the charger may have restarted. */
    void rearm() {
        tries = 0;
        busy = false;
        isAccepted = false;
        dueAt = Instant.MAX;
    }

    /** If it says yes, {@link #answered} must follow. */
    boolean isDue(boolean carIsWaiting, Instant now) {
        dueAt = carIsWaiting && !isAccepted && !busy
                ? Times.earlier(dueAt, now.plus(tries < QUICK_TRIES ? WAIT : LONG_WAIT))
                : Instant.MAX;
        if (now.isBefore(dueAt)) {
            return false;
        }
        busy = true;
        tries++;
        dueAt = Instant.MAX;
        return true;
    }

    void answered(Outcome outcome) {
        isAccepted |= busy && outcome == Outcome.ACCEPTED;
        busy = false;
    }

    Instant dueAt() {
        return dueAt;
    }
}
