package cpms.core.sessions;

import java.time.Instant;

/**
 * The energy that a car wants, counted from the start of its session, and by when.
 *
 * @param chargeNow whether an operator has put it ahead of the other cars until it has that energy
 */
public record Need(long energyWh, Instant departure, Source source, boolean chargeNow) {

    /** Where a need comes from. Each gives way to those before it. A car stops only at one that was stated. */
    public enum Source {
        STATED,
        /** The car has asked for this much. */
        CAR,
        STATE_OF_CHARGE,
        /** The tag's usual need, or the site's default. */
        USUAL
    }

    public Need(long energyWh, Instant departure, Source source) {
        this(energyWh, departure, source, false);
    }

    public Need(long energyWh, Instant departure) {
        this(energyWh, departure, Source.STATED);
    }

    public Need withChargeNow(boolean isFirst) {
        return new Need(energyWh, departure, source, isFirst);
    }

    /** What is left of it for a later session of the same car. */
    public Need after(long deliveredWh) {
        return new Need(Math.max(0, energyWh - deliveredWh), departure, source, chargeNow);
    }
}
