package cpms.simulator.days;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What is measured of a day. */
public enum Measure {
    PR70("Pr70", "70", 2),
    PR75("Pr75", "75", 2),
    PR80("Pr80", "80", 2),
    PR90("Pr90", "90", 2),
    PR100("Pr100", "100", 2),
    MEAN_SOC("Mean SoC", "meanSoc", 2),
    AT_TARGET("At target %", "atTargetPct", 2),

    /** The percent of cars that got less than half of the energy that they asked for. */
    UNDER_HALF("Under half %", "underHalfPct", 2),

    /** Equation 26. */
    GAP("Gap %", "gapPct", 3),
    STARTS("Starts", "startsPerSession", 2),
    REQUESTED("Asked kWh", "requestedKwh", 0),
    DELIVERED("Energy kWh", "deliveredKwh", 0),
    OVERSHOOT("Overshoot kWh", "overshootKwh", 1),
    VALUES("Values sent", "valuesSent", 0);

    /** The percent of cars that leave with at least a state of charge, by that state. */
    public static final SortedMap<Integer, Measure> MARKS = Collections.unmodifiableSortedMap(
            new TreeMap<>(Map.of(70, PR70, 75, PR75, 80, PR80, 90, PR90, 100, PR100)));

    private final String heading;
    private final String key;
    private final int decimals;

    Measure(String heading, String key, int decimals) {
        this.key = key;
        this.heading = heading;
        this.decimals = decimals;
    }

    public String heading() {
        return heading;
    }

    /** Its name in JSON. */
    public String key() {
        return key;
    }

    public int decimals() {
        return decimals;
    }
}
