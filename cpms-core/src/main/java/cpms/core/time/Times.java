package cpms.core.time;

import java.time.Instant;

/** The arithmetic that {@link Instant} lacks. */
public final class Times {
    private Times() {}

    public static Instant earlier(Instant a, Instant b) {
        return a.isBefore(b) ? a : b;
    }

    public static Instant later(Instant a, Instant b) {
        return a.isAfter(b) ? a : b;
    }

    /** Whole seconds, rounded down. */
    public static long secondsBetween(Instant from, Instant to) {
        return to.getEpochSecond() - from.getEpochSecond() - (to.getNano() < from.getNano() ? 1 : 0);
    }
}
