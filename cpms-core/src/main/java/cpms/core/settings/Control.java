package cpms.core.settings;

import org.jspecify.annotations.Nullable;

/**
 * How a charger is switched, and how its firmware wants profiles to be written.
 *
 * @param unit what its profiles are written in, or null to ask the charger
 * @param wholeNumbers whether it refuses a limit with a decimal
 * @param relative whether it needs Relative profiles, which count from the start of the transaction
 * @param defaultPerOutlet whether it ignores a default that is set for the whole charger
 */
public record Control(
        Strategy strategy, @Nullable Unit unit, boolean wholeNumbers, boolean relative, boolean defaultPerOutlet) {

    public static final Control USUAL = new Control(Strategy.TX_PROFILE, null, false, false, false);

    /** What carries a plan. */
    public enum Strategy {
        /** A profile for the transaction, over a default of 0. */
        TX_PROFILE,
        /** The outlet's own default profile, which outlives the transaction. */
        DEFAULT_PROFILE,
        /** Remote starts and stops, and no profile at all. */
        START_STOP
    }

    /** A unit of a profile's limits. */
    public enum Unit {
        W,
        A
    }
}
