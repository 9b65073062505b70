package cpms.core.outlets;

import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/** Decides when to begin a transaction for a car that was plugged in without one. It tries once for each car. */
final class RemoteStart {
    private static final Duration WAIT = Duration.ofSeconds(10);

    private boolean spent;
    private Instant dueAt = Instant.MAX;

    /** The outlet is empty, so the next car gets its try. */
    void rearm() {
        spent = false;
    }

    /** A driver who has ended a session does not want another. */
    void disarm() {
        spent = true;
    }

    boolean isDue(boolean carIsWaiting, Instant now) {
        dueAt = carIsWaiting && !spent ? Times.earlier(dueAt, now.plus(WAIT)) : Instant.MAX;
        boolean due = !now.isBefore(dueAt);
        spent |= due;
        return due;
    }

    Instant dueAt() {
        return dueAt;
    }
}
