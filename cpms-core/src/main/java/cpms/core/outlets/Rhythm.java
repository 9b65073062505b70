package cpms.core.outlets;

import cpms.core.settings.Care;
import java.time.Instant;

/** When a car has been on and off, and what its charger's {@link Care} spares it because of that. */
public final class Rhythm {

    private Care care;
    private boolean on;
    private Instant since = Instant.MIN;
    private int starts;

    Rhythm(Care care) {
        this.care = care;
    }

    public Care care() {
        return care;
    }

    /** How many more times it may be started. A car that is off always has one, whatever paused it. */
    public int startsLeft() {
        return (int) Math.max(on ? 0 : 1, Math.min(Integer.MAX_VALUE, care.maxPauses() + 1L - starts));
    }

    /** Until when it should stay on, or a time long past. */
    public Instant onUntil() {
        return on ? since.plus(care.minOn()) : Instant.MIN;
    }

    /** Until when it must stay off, or a time long past. */
    public Instant offUntil() {
        return on || starts == 0 ? Instant.MIN : since.plus(care.minOff());
    }

    boolean isOn() {
        return on;
    }

    boolean isOnLastStart() {
        return startsLeft() == 0;
    }

    /** Until when it ranks above cars that have had a turn, or a time long past. */
    Instant firstTurnUntil() {
        if (care.firstTurn().isZero() || starts > (on ? 1 : 0)) {
            return Instant.MIN;
        }
        return on ? since.plus(care.firstTurn()) : Instant.MAX;
    }

    void setCare(Care newCare) {
        care = newCare;
    }

    void advance(boolean isOn, Instant now) {
        if (on != isOn) {
            on = isOn;
            since = now;
            starts += on ? 1 : 0;
        }
    }
}
