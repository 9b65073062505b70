package cpms.core.time;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;

/** A row of slots, numbered from 0, so that a set of them can be a {@link BitSet}. */
public record Horizon(Instant start, long slotSeconds, int length) {

    /** The slots from the given one up to a time, and at most {@code most} of them. */
    public static Horizon of(Slot first, Instant until, int most) {
        long slotSeconds = first.end().getEpochSecond() - first.start().getEpochSecond();
        return new Horizon(
                first.start(), slotSeconds, new Horizon(first.start(), slotSeconds, most).slotsBefore(until));
    }

    public Slot slot(int index) {
        return new Slot(boundary(index), boundary(index + 1));
    }

    public long[] map(ToLongFunction<Slot> value) {
        long[] values = new long[length];
        Arrays.setAll(values, index -> value.applyAsLong(slot(index)));
        return values;
    }

    /** The slots that hold any part of the stretches, once each is begun earlier and ended later by so much. */
    public BitSet touchedBy(Stretches stretches, Duration earlier, Duration later) {
        BitSet slots = new BitSet();
        for (Stretch stretch : stretches.list()) {
            long seconds = stretch.start().minus(earlier).getEpochSecond() - start.getEpochSecond();
            int to = slotsBefore(stretch.end().plus(later));
            slots.set((int) Math.min(to, Math.max(0, seconds / slotSeconds)), to);
        }
        return slots;
    }

    public Stretches stretches(BitSet slots) {
        List<Stretch> runs = new ArrayList<>();
        for (int from = slots.nextSetBit(0); from >= 0; from = slots.nextSetBit(slots.nextClearBit(from))) {
            runs.add(new Stretch(boundary(from), boundary(slots.nextClearBit(from))));
        }
        return Stretches.of(runs);
    }

    /** How many of the slots begin before a time. */
    public int slotsBefore(Instant time) {
        long seconds = time.getEpochSecond() - start.getEpochSecond() + (time.getNano() > 0 ? 1 : 0);
        return (int) Math.max(0, Math.min(length, (seconds + slotSeconds - 1) / slotSeconds));
    }

    /** When a slot begins. */
    public Instant boundary(int index) {
        return start.plusSeconds(index * slotSeconds);
    }
}
