package cpms.core.sessions;

import cpms.core.chargers.Sample;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the meter has shown of one session.
 *
 * @param energyWh delivered in this session so far
 * @param registerWh the meter's latest running total
 * @param powerW the latest reading of power
 * @param readAt the time of the latest sample
 */
public record Meter(
        long energyWh,
        @Nullable Long registerWh,
        @Nullable Long powerW,
        @Nullable Instant readAt) {

    public static Meter startingAt(@Nullable Long registerWh) {
        return new Meter(0, registerWh, null, null);
    }

    /** A sample older than the latest changes nothing, and nor does a register that runs backwards. */
    public Meter after(Sample sample) {
        if (readAt != null && sample.at().isBefore(readAt)) {
            return this;
        }
        Meter counted = countedTo(sample.registerWh());
        return new Meter(
                counted.energyWh, counted.registerWh, sample.powerW() == null ? powerW : sample.powerW(), sample.at());
    }

    Meter countedTo(@Nullable Long newWh) {
        if (newWh == null || (registerWh != null && newWh < registerWh)) {
            return this;
        }
        return new Meter(registerWh == null ? energyWh : energyWh + newWh - registerWh, newWh, powerW, readAt);
    }
}
