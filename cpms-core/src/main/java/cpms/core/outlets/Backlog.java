package cpms.core.outlets;

import cpms.core.chargers.Sample;
import java.time.Duration;
import java.time.Instant;

/** Whether a charger is still delivering what it queued, or else has a slow clock that has not been learnt yet. */
final class Backlog {

    /** Long enough for the next sample, which settles it either way. */
    private static final Duration WAIT = Sample.INTERVAL.plusSeconds(10);

    /** A queue comes much faster than it was made. */
    private static final Duration LEAST_GAIN = Duration.ofSeconds(2);

    private Duration lateness = Duration.ZERO;
    private Instant until = Instant.MIN;

    /** Takes the time of a report, by our clock, and says whether that begins or ends a backlog. */
    boolean observe(Instant madeAt, Instant now) {
        boolean was = lasts(now);
        Duration before = lateness;
        lateness = Duration.between(madeAt, now);
        if (!isLate(lateness)) {
            until = Instant.MIN;
        } else if (!isLate(before) || before.minus(lateness).compareTo(LEAST_GAIN) > 0) {
            until = now.plus(WAIT);
        }
        return was != lasts(now);
    }

    boolean lasts(Instant now) {
        return now.isBefore(until);
    }

    Instant until() {
        return until;
    }

    private static boolean isLate(Duration lateness) {
        return lateness.compareTo(Sample.LIFE) > 0;
    }
}
