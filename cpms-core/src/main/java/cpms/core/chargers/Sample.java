package cpms.core.chargers;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One look at an outlet's meter, with its phases added up.
 *
 * @param at by the charger's clock
 * @param registerWh the meter's running total
 */
public record Sample(
        Instant at, @Nullable Long registerWh, @Nullable Long powerW) {

    /** How often chargers are asked to take a sample. */
    public static final Duration INTERVAL = Duration.ofSeconds(60);

    /** How long a sample speaks for the present. */
    public static final Duration LIFE = INTERVAL.multipliedBy(2);

    /** Less than this is a car's or a charger's own electronics. */
    private static final long DRAWING_W = 100;

    public boolean showsDraw() {
        return powerW != null && powerW >= DRAWING_W;
    }
}
