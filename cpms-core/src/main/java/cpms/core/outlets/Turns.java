package cpms.core.outlets;

import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The slots in which a car may charge, and the plan that follows from them. */
final class Turns {
    private final Duration settle;
    private final TreeMap<Slot, Instant> startBySlot = new TreeMap<>();

    Turns(Duration settle) {
        this.settle = settle;
    }

    boolean holds(Slot slot) {
        return startBySlot.containsKey(slot);
    }

    void grant(Slot slot, Instant now) {
        startBySlot.put(slot, slot.from(now.truncatedTo(ChronoUnit.SECONDS)));
    }

    void revoke(Slot slot) {
        startBySlot.remove(slot);
    }

    /** Gives up the turns that the ledger does not hold in full, so that sending the plan again adds nothing to it. */
    void keepWithin(Stretches counted, Instant now) {
        startBySlot
                .keySet()
                .removeIf(slot -> !counted.covers(slot.from(now), slot.end().minus(settle)));
    }

    void forgetPast(Instant now) {
        startBySlot.keySet().removeIf(slot -> slot.isOver(now));
    }

    /** A car stops {@code settle} before a boundary unless it has the next slot too. */
    Stretches plan(Instant now) {
        List<Stretch> stretches = new ArrayList<>();
        startBySlot.forEach((slot, start) -> {
            Instant end = holds(slot.next()) ? slot.end() : slot.end().minus(settle);
            if (start.isBefore(end)) {
                stretches.add(new Stretch(start, end));
            }
        });
        return Stretches.of(stretches).endingAfter(now);
    }
}
