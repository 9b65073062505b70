package cpms.core.outlets;

import cpms.core.time.Stretches;
import org.jspecify.annotations.Nullable;

/** How many periods a charger's profile holds. */
final class Periods {
    /** Until the charger says, or refuses a profile. */
    private static final int USUAL = 11;

    /** Off, on and off again. */
    private static final int OF_ONE_STRETCH = 3;

    private int most = USUAL;

    /** How many times one profile can switch a car on, and off again. */
    int stretches() {
        return (most - 1) / 2;
    }

    /** The charger has connected or booted. */
    void stated(@Nullable Integer periods) {
        most = periods == null ? USUAL : periods;
    }

    /** It may hold fewer periods than it claims, so it gets one stretch at a time until it connects again. */
    void refused(Stretches plan) {
        if (plan.list().size() > 1) {
            most = Math.min(most, OF_ONE_STRETCH);
        }
    }
}
