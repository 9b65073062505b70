package cpms.core.limits;

import cpms.core.time.Slot;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a building's meter allows.
 *
 * @param limitW holds in the slots that begin before {@code until}, and {@code safeW} in the others
 * @param reading the latest, or null if there has been none since the agent started
 * @param isStale whether there is no reading that is young enough to go by
 */
public record MeterLimit(
        long limitW, Instant until, long safeW, @Nullable Reading reading, boolean isStale) {
    /**
     * A reading, and what was made of it.
     *
     * @param powerW negative while the building exports
     * @param chargersW the part of it that is put down to the chargers
     * @param leavesW what it leaves for charging under the peak
     */
    public record Reading(Instant at, long powerW, long chargersW, long leavesW) {}

    public long limitW(Slot slot) {
        return slot.start().isBefore(until) ? limitW : safeW;
    }

    LimitSource source(Slot slot) {
        return limitW(slot) == safeW ? LimitSource.SAFE_VALUE : LimitSource.METER;
    }
}
