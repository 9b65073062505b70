package cpms.simulator.measure;

import java.time.Instant;
import java.util.List;

/**
 * The exact draw of one charger from {@code start} to {@code end}, as a step function.
 *
 * @param initialW the draw until the first step
 * @param steps in time order, at most one for an instant
 */
public record Trace(Instant start, Instant end, long initialW, List<Step> steps) {

    /** The draw from {@code at} on. */
    public record Step(Instant at, long powerW) {}

    public Trace {
        steps = List.copyOf(steps);
    }

    /** How often the draw rose from nothing. */
    public long starts() {
        long starts = 0;
        long beforeW = initialW;
        for (Step step : steps) {
            if (beforeW == 0 && step.powerW() > 0) {
                starts++;
            }
            beforeW = step.powerW();
        }
        return starts;
    }

    public double energyWh() {
        return Totals.of(List.of(this)).energyWh();
    }
}
