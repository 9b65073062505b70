package cpms.server.console.sessions;

import static java.util.Objects.requireNonNullElse;

import cpms.core.chargers.Sample;
import cpms.core.sessions.Meter;
import cpms.server.console.frame.Chart;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a car drew over time, in few enough steps to draw.
 *
 * @param isFromEnergy whether it was worked out from the meter's register, for want of readings of power
 */
public record PowerCurve(List<Chart.Step> steps, boolean isFromEnergy) {
    /** About the width of a chart. A long curve keeps four steps at most in each. */
    static final int COLUMNS = 400;

    /** After this long with no other, a reading of power says nothing. */
    private static final Duration LONGEST_HOLD = Duration.ofHours(1);

    /** Over less time, the rounding of a register and of its clock would show as a spike. */
    private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(30);

    /** The samples are in time order. */
    static PowerCurve of(List<Sample> samples, Instant end) {
        List<Chart.Step> measured = fromPower(samples, end);
        if (samples.stream().noneMatch(Sample::showsDraw)) {
            List<Chart.Step> derived = fromEnergy(samples);
            if (measured.isEmpty() || peakW(derived) > peakW(measured)) {
                return new PowerCurve(thinned(derived), true);
            }
        }
        return new PowerCurve(thinned(measured), false);
    }

    public long peakW() {
        return peakW(steps);
    }

    private static long peakW(List<Chart.Step> steps) {
        return steps.stream().mapToLong(PowerCurve::height).reduce(0, Math::max);
    }

    private static List<Chart.Step> fromPower(List<Sample> samples, Instant end) {
        List<Sample> read =
                samples.stream().filter(sample -> sample.powerW() != null).toList();
        List<Chart.Step> steps = new ArrayList<>();
        for (int i = 0; i < read.size(); i++) {
            Sample sample = read.get(i);
            steps.add(Chart.Step.of(sample.at(), sample.powerW()));
            Instant stale = sample.at().plus(LONGEST_HOLD);
            if (stale.isBefore(i + 1 < read.size() ? read.get(i + 1).at() : end)) {
                steps.add(Chart.Step.of(stale, null));
            }
        }
        return steps;
    }

    /** The mean power between each two readings of the register. A reset or a jump leaves a gap. */
    private static List<Chart.Step> fromEnergy(List<Sample> samples) {
        List<Chart.Step> steps = new ArrayList<>();
        Instant since = null;
        long sinceWh = 0;
        for (Sample sample : samples) {
            Long registerWh = sample.registerWh();
            if (registerWh == null || (since != null && sample.at().isBefore(since.plus(SHORTEST_INTERVAL)))) {
                continue;
            }
            if (since != null) {
                long watts = Math.round(((double) registerWh - sinceWh)
                        * 3_600_000
                        / Duration.between(since, sample.at()).toMillis());
                steps.add(Chart.Step.of(since, watts < 0 || watts > Meter.MOST_W ? null : Long.valueOf(watts)));
            }
            since = sample.at();
            sinceWh = registerWh;
        }
        if (since != null && !steps.isEmpty()) {
            steps.add(Chart.Step.of(since, null));
        }
        return steps;
    }

    /** Keeps the first, lowest, highest and last step of each column, so that no peak and no pause is lost. */
    private static List<Chart.Step> thinned(List<Chart.Step> steps) {
        if (steps.size() <= COLUMNS) {
            return steps;
        }
        long first = steps.get(0).at();
        long seconds = (steps.get(steps.size() - 1).at() - first) / COLUMNS + 1;
        Comparator<Chart.Step> byHeight = Comparator.comparingLong(PowerCurve::height);
        return steps.stream()
                .collect(
                        Collectors.groupingBy(step -> (step.at() - first) / seconds, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(column -> Stream.of(
                                column.get(0),
                                Collections.min(column, byHeight),
                                Collections.max(column, byHeight),
                                column.get(column.size() - 1))
                        .distinct()
                        .sorted(Comparator.comparingLong(Chart.Step::at)))
                .toList();
    }

    /** A gap is lower than any power. */
    private static long height(Chart.Step step) {
        return requireNonNullElse(step.watts(), Long.MIN_VALUE);
    }
}
