package cpms.core.limits;

import cpms.core.time.Slot;
import java.time.Instant;

/** A lower limit for a while. */
public record Cut(String id, Instant start, Instant end, long limitW) {
    public Cut {
        LimitProfile.requireLimit(limitW);
        if (!start.isBefore(end)) {
            throw new IllegalArgumentException("a cut must end after its start");
        }
    }

    public boolean touches(Slot slot) {
        return start.isBefore(slot.end()) && slot.start().isBefore(end);
    }
}
