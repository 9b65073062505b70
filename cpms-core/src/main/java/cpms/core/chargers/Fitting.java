package cpms.core.chargers;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;

/** The settings under which a charger's profiles were written. They go on meaning that until they are replaced. */
public record Fitting(long ratedW, Control.Strategy strategy, boolean defaultPerOutlet) {

    public static Fitting of(ChargerSettings charger) {
        return new Fitting(
                charger.ratedW(),
                charger.control().strategy(),
                charger.control().defaultPerOutlet());
    }
}
