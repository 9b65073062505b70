package cpms.core.time;

import java.time.Duration;
import java.time.Instant;

/** The unit of scheduling. Slots are counted from the epoch, so all sites agree on them without a word. */
public record Slot(Instant start, Instant end) implements Comparable<Slot> {

    public static Slot containing(Instant time, Duration length) {
        long seconds = length.toSeconds();
        Instant start = Instant.ofEpochSecond(Math.floorDiv(time.getEpochSecond(), seconds) * seconds);
        return new Slot(start, start.plus(length));
    }

    public Slot next() {
        return new Slot(end, end.plusSeconds(end.getEpochSecond() - start.getEpochSecond()));
    }

    /** The start of what is left of this slot at a time. */
    public Instant from(Instant now) {
        return Times.later(start, now);
    }

    public boolean hasBegun(Instant now) {
        return !now.isBefore(start);
    }

    public boolean isOver(Instant now) {
        return !now.isBefore(end);
    }

    @Override
    public int compareTo(Slot other) {
        int byStart = start.compareTo(other.start);
        return byStart != 0 ? byStart : end.compareTo(other.end);
    }
}
