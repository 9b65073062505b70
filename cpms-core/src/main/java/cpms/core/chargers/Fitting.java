package cpms.core.chargers;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;

/** The settings under which a charger's profiles were written. They go on meaning that until they are replaced. */
public record Fitting(long ratedW, Control.Strategy strategy, boolean defaultPerOutlet) {

    /** For a charger whose profiles give this power. */
    public static Fitting of(ChargerSettings charger, long profileW) {
        return new Fitting(
                profileW, charger.control().strategy(), charger.control().defaultPerOutlet());
    }

    public Fitting atLeast(long powerW) {
        return new Fitting(Math.max(ratedW, powerW), strategy, defaultPerOutlet);
    }
}
