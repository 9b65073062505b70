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
}
