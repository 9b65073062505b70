package cpms.core.sessions;

import cpms.core.chargers.Sample;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the meter has shown of one session. Registers are reset, jump, and count from the start of the session in some
 * messages and from the factory in others. Energy never falls, and grows only by steps that could have been charged.
 *
 * @param energyWh delivered in this session so far
 * @param registerWh the meter's running total, on the scale that it had when the session began
 * @param strayWh the latest register, if that did not follow from the total. The next may follow from it.
 * @param powerW the latest reading of power
 * @param readAt the time of the latest sample
 * @param powerAt the time of the latest that had a power
 */
public record Meter(
        long energyWh,
        @Nullable Long registerWh,
        @Nullable Long strayWh,
        @Nullable Long powerW,
        @Nullable Instant readAt,
        @Nullable Instant powerAt) {

    /** A battery's worth, which a step may hold whatever the times say, since a charger's clock may not have been set. */
    private static final long ANY_TIME_WH = 150_000;

    /** More than any AC charger gives. */
    public static final long MOST_W = 50_000;

    /** Some messages round the register to whole kWh. */
    private static final long ROUNDING_WH = 1000;

    public static Meter startingAt(@Nullable Long registerWh) {
        return new Meter(0, registerWh, null, null, null, null);
    }

    /** A sample older than the latest is late, unless its register shows that it is the clock that has gone back. */
    Meter after(Sample sample, Instant startedAt) {
        Long newWh = sample.registerWh();
        Duration age = Duration.between(startedAt, sample.at());
        if (readAt != null && sample.at().isBefore(readAt)) {
            if (newWh == null || registerWh == null) {
                return this;
            }
            if (newWh <= registerWh || !couldBeCharged(newWh - registerWh, age)) {
                return begunAt(registerWh - energyWh - newWh, age.negated());
            }
        }
        Meter counted = countedTo(newWh, age);
        Instant at = sample.at();
        if (sample.powerW() != null) {
            return new Meter(counted.energyWh, counted.registerWh, counted.strayWh, sample.powerW(), at, at);
        }
        // Some chargers put power into only some of their samples.
        boolean powerHolds = powerAt != null
                && Duration.between(powerAt, at).abs().compareTo(Sample.LIFE) < 0
                && !hasStoodStill(sample);
        return new Meter(
                counted.energyWh,
                counted.registerWh,
                counted.strayWh,
                powerHolds ? powerW : null,
                at,
                powerHolds ? powerAt : null);
    }

    /** @param age how long the session has lasted */
    Meter countedTo(@Nullable Long newWh, Duration age) {
        if (newWh == null) {
            return this;
        }
        if (registerWh == null) {
            return new Meter(energyWh, newWh, null, powerW, readAt, powerAt);
        }
        if (couldBeCharged(newWh - registerWh, age)) {
            return new Meter(energyWh + newWh - registerWh, newWh, null, powerW, readAt, powerAt);
        }
        if (newWh < registerWh && registerWh - newWh <= ROUNDING_WH) {
            return this;
        }
        long stepWh = 0;
        if (strayWh != null) {
            stepWh = couldBeCharged(newWh - strayWh, age) ? newWh - strayWh : 0;
        } else if (energyWh == 0 && newWh <= registerWh / 2 && couldBeCharged(newWh, age)) {
            stepWh = newWh; // It counts from the start of the session.
        }
        return new Meter(energyWh + stepWh, registerWh + stepWh, newWh, powerW, readAt, powerAt);
    }

    /** A session that was first seen running has begun earlier than we knew, if its first reading comes late. */
    private Meter begunAt(long lowerByWh, Duration earlierBy) {
        boolean fits = lowerByWh > 0 && lowerByWh <= mostWh(earlierBy);
        return fits ? new Meter(energyWh + lowerByWh, registerWh, strayWh, powerW, readAt, powerAt) : this;
    }

    /** Whether the register has not moved in a time in which the latest power would have moved it. */
    private boolean hasStoodStill(Sample sample) {
        return registerWh != null
                && registerWh.equals(sample.registerWh())
                && powerW != null
                && powerW > 0
                && readAt != null
                && !sample.at().isBefore(readAt.plus(Sample.INTERVAL.dividedBy(2)));
    }

    private boolean couldBeCharged(long stepWh, Duration within) {
        return stepWh >= 0 && stepWh <= ANY_TIME_WH + mostWh(within);
    }

    private long mostWh(Duration within) {
        return Math.max(MOST_W, powerW == null ? 0 : powerW) * Math.max(0, within.toSeconds()) / 3600;
    }
}
