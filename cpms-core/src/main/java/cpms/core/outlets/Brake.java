package cpms.core.outlets;

import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/**
 * Spares a charger's flash memory. After a burst of writes an outlet is given more power only at a steady pace. Taking
 * power back is never delayed, and needs no brake: it can only undo what was given.
 */
final class Brake {

    private static final int BURST = 12;
    private static final int WRITES_A_SLOT = 30;

    private final Duration gap;

    /** When the writes so far would have been done at the steady pace. */
    private Instant doneAt = Instant.EPOCH;

    Brake(Duration slot) {
        gap = slot.dividedBy(WRITES_A_SLOT);
    }

    void wrote(Instant now) {
        doneAt = Times.earlier(Times.later(doneAt, now).plus(gap), now.plus(gap.multipliedBy(BURST + 1)));
    }

    Instant releasedAt() {
        return doneAt.minus(gap.multipliedBy(BURST));
    }
}
