package cpms.core.outlets;

import cpms.core.chargers.Trust;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/** Weighs the readings that show an outlet drawing against its profile. */
final class Conduct {

    private boolean caught;
    private Instant toldAgainAt = Instant.MAX;

    /** A profile has been accepted. */
    void told(Instant now) {
        toldAgainAt = caught ? Times.earlier(toldAgainAt, now) : Instant.MAX;
    }

    void behaved() {
        caught = false;
        toldAgainAt = Instant.MAX;
    }

    boolean isCaught() {
        return caught;
    }

    /** The trust that is left: it may yet stop when it is told to, unless it has been told and has had time to stop. */
    Trust caught(Instant takenAt, Duration settle) {
        caught = true;
        return takenAt.minus(settle).isAfter(toldAgainAt) ? Trust.UNCONTROLLED : Trust.FOLLOWS_COMMANDS;
    }
}
