package cpms.core.settings;

import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * One charger.
 *
 * @param ratedW what each of its outlets draws when it is on
 * @param phases the number of phases that are wired, 1 to 3
 * @param voltage between a phase and neutral
 * @param wiring the phases of the supply that it may load: all three where nobody has said which
 * @param settle the time that its cars need to stop, which counts where it is longer than the usual
 */
public record ChargerSettings(
        String id,
        long ratedW,
        int phases,
        int voltage,
        int outlets,
        Set<Phase> wiring,
        Duration settle,
        Control control,
        Care care) {

    public static final int MAX_OUTLETS = 64;

    /** A charger cannot offer a car less than this. */
    private static final long LEAST_MILLIAMPS = 6000;

    /** Three phases of 63 A. A charger that is rated higher gives direct current. */
    public static final long MOST_AC_W = 44_000;

    public ChargerSettings {
        wiring = Set.copyOf(wiring);
    }

    /** A charger that follows the standard, with cars that need no special care. */
    public ChargerSettings(
            String id, long ratedW, int phases, int voltage, int outlets, Set<Phase> wiring, Duration settle) {
        this(id, ratedW, phases, voltage, outlets, wiring, settle, Control.USUAL, Care.NONE);
    }

    /** The same, of unknown wiring and the usual speed. */
    public ChargerSettings(String id, long ratedW, int phases, int voltage, int outlets) {
        this(id, ratedW, phases, voltage, outlets, Set.of(Phase.values()), Duration.ZERO);
    }

    public ChargerSettings withRating(long newRatedW) {
        return new ChargerSettings(id, newRatedW, phases, voltage, outlets, wiring, settle, control, care);
    }

    public ChargerSettings withUnit(Control.Unit unit) {
        Control changed = new Control(
                control.strategy(), unit, control.wholeNumbers(), control.relative(), control.defaultPerOutlet());
        return new ChargerSettings(id, ratedW, phases, voltage, outlets, wiring, settle, changed, care);
    }

    public ChargerSettings withOutlets(int newOutlets) {
        return new ChargerSettings(id, ratedW, phases, voltage, newOutlets, wiring, settle, control, care);
    }

    /** What an outlet gives when it is on: its rating, or what its circuits allow if a profile can hold it to that. */
    public long profileW(List<Circuit> circuits) {
        long mostW = circuits.stream().mapToLong(circuit -> circuit.mostW(this)).reduce(ratedW, Math::min);
        // Given watts, a car on one phase may take them all there.
        boolean holdsNoCurrent = control.unit() == Control.Unit.W
                && phases > 1
                && ratedW <= MOST_AC_W
                && circuits.stream()
                        .anyMatch(circuit -> circuit.unit() == Circuit.Unit.MILLIAMPS
                                && circuit.chargers().contains(id));
        return control.strategy() == Control.Strategy.START_STOP || holdsNoCurrent || mostW < powerW(LEAST_MILLIAMPS)
                ? ratedW
                : mostW;
    }

    /** The power at a current on each wired phase, rounded down. */
    public long powerW(long milliamps) {
        return milliamps * voltage * phases / 1000;
    }

    /** The current on each wired phase at a power, rounded up. */
    public long milliamps(long powerW) {
        long volts = (long) voltage * phases;
        return (powerW * 1000 + volts - 1) / volts;
    }
}
