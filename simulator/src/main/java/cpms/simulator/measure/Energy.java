package cpms.simulator.measure;

import java.time.Duration;
import java.time.Instant;

/** Converts between power, time and energy. */
public final class Energy {
    /** Needs are in whole watt-hours, so a shortfall below this is only rounding. */
    public static final double NEGLIGIBLE_WH = 0.5;

    private static final double SECONDS_PER_HOUR = 3600;
    private static final double NANOS_PER_SECOND = 1e9;

    private Energy() {}

    public static double drawnWh(long powerW, Instant from, Instant to) {
        Duration span = Duration.between(from, to);
        return powerW * (span.toSeconds() + span.toNanosPart() / NANOS_PER_SECOND) / SECONDS_PER_HOUR;
    }

    /** How long a positive power takes to deliver the energy, to the nearest nanosecond. */
    public static Duration timeToDraw(double energyWh, long powerW) {
        return Duration.ofNanos(Math.round(energyWh * SECONDS_PER_HOUR / powerW * NANOS_PER_SECOND));
    }
}
