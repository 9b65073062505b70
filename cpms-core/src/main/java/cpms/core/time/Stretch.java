package cpms.core.time;

import java.time.Instant;

/** A span of time that includes its start and excludes its end. */
public record Stretch(Instant start, Instant end) {

    public Stretch {
        if (!start.isBefore(end)) {
            throw new IllegalArgumentException("a stretch must end after it starts: " + start + " to " + end);
        }
    }

    public boolean contains(Instant time) {
        return !time.isBefore(start) && time.isBefore(end);
    }
}
