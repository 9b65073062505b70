package cpms.core.outlets;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.settings.Rules;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whether a car takes the power that it is offered. One that does not is rested, which gives its power up, and is
 * tried again later, since a charger that is held at 0 cannot tell when its car wants more.
 */
final class Appetite {

    /** A car that has never drawn may be asleep or on a timer, so it is tried often. */
    private static final int[] REST_SLOTS_UNFED = {1, 2, 4};

    /** A car that drew and stopped is most likely full. */
    private static final int[] REST_SLOTS_FED = {8, 16, 32};

    private static final Duration LONGEST_DELAY = Duration.ofMinutes(10);

    private final Rules rules;
    private @Nullable Instant onSince;
    private boolean idle;
    private boolean declines;
    private boolean drewThisTurn;
    private boolean everDrew;
    private int rests;
    private Instant restUntil = Instant.MIN;

    Appetite(Rules rules, boolean everDrew) {
        this.rules = rules;
        this.everDrew = everDrew;
    }

    void report(OutletStatus status) {
        declines = status == OutletStatus.HELD_BY_CAR;
        if (status == OutletStatus.CHARGING || status == OutletStatus.HELD_BY_CAR) {
            idle = status == OutletStatus.HELD_BY_CAR;
        }
    }

    void read(Sample sample) {
        if (onSince == null || sample.powerW() == null || sample.at().isBefore(onSince)) {
            return;
        }
        if (sample.showsDraw()) {
            idle = false;
            drewThisTurn = true;
            everDrew = true;
            rests = 0;
        } else if (drewThisTurn || !sample.at().isBefore(awakeBy(onSince))) {
            idle = true;
        }
    }

    void advance(boolean on, OutletStatus status, Instant now) {
        if (!on) {
            onSince = null;
        } else if (onSince == null) {
            onSince = now;
            idle = status == OutletStatus.HELD_BY_CAR;
            drewThisTurn = false;
        } else if (idle && !isResting(now) && (drewThisTurn || !now.isBefore(awakeBy(onSince)))) {
            int[] restSlots = everDrew ? REST_SLOTS_FED : REST_SLOTS_UNFED;
            Duration rest = rules.slot().multipliedBy(restSlots[Math.min(rests++, restSlots.length - 1)]);
            restUntil = rules.slotAt(now).end().plus(rest).minus(rules.lead());
        }
    }

    /** The driver has asked anew, so the car gets another try at once. */
    void whet() {
        rests = 0;
        restUntil = Instant.MIN;
        onSince = null;
    }

    boolean isIdle() {
        return idle;
    }

    boolean isResting(Instant now) {
        return now.isBefore(restUntil);
    }

    /** A car that seems full is tried again only with power that nobody else wants. */
    boolean seemsFull() {
        return everDrew && rests > 0;
    }

    Instant nextChange(Instant now) {
        return isResting(now) || onSince == null || !idle ? restUntil : awakeBy(onSince);
    }

    /**
     * A car that says no is believed after a minute, the first time. Otherwise it may be slow to wake, or its charger may
     * delay every start by up to ten minutes, as British rules allow. Both times are for the default slot, and scale with it.
     */
    private Instant awakeBy(Instant start) {
        long longestMs = Math.max(
                rules.lead().toMillis(),
                Math.min(LONGEST_DELAY.toMillis(), rules.slot().toMillis() * 2 / 3));
        return declines && rests == 0 ? start.plus(rules.lead()) : start.plusMillis(longestMs);
    }
}
