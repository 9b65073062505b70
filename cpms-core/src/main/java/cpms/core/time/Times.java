package cpms.core.time;

import java.time.Instant;

/** The minimum and maximum that {@link Instant} lacks. */
public final class Times {
    private Times() {}

    public static Instant earlier(Instant a, Instant b) {
        return a.isBefore(b) ? a : b;
    }

    public static Instant later(Instant a, Instant b) {
        return a.isAfter(b) ? a : b;
    }
}
