package cpms.simulator.measure;

import static java.util.Objects.requireNonNull;

import cpms.core.limits.LimitProfile;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What several chargers drew together. It is worked out from their steps, never sampled, so no peak is missed, and a
 * handover within one instant shows none.
 *
 * @param overshootWh the energy drawn above the limit
 */
public record Totals(double energyWh, long peakW, double overshootWh, long starts) {
    public static final Totals NONE = new Totals(0, 0, 0, 0);

    /** Totals under no limit. */
    public static Totals of(Collection<Trace> traces) {
        return of(traces, LimitProfile.MAX_W);
    }

    public static Totals of(Collection<Trace> traces, long limitW) {
        return of(traces, LimitProfile.NONE, limitW);
    }

    /** Totals under a limit profile, with {@code otherwiseW} standing in before its first point. */
    public static Totals of(Collection<Trace> traces, LimitProfile limit, long otherwiseW) {
        NavigableMap<Instant, Long> risesW = risesW(traces);
        NavigableMap<Instant, Long> limitsW = new TreeMap<>(Map.of(Instant.MIN, otherwiseW));
        for (LimitProfile.Point point : limit.points()) {
            limitsW.put(point.start(), point.limitW());
            risesW.putIfAbsent(point.start(), 0L);
        }

        double energyWh = 0;
        double overshootWh = 0;
        long peakW = 0;
        long drawW = 0;
        Instant since = Instant.EPOCH;
        for (Map.Entry<Instant, Long> rise : risesW.entrySet()) {
            long overW = Math.max(
                    0, drawW - requireNonNull(limitsW.floorEntry(since)).getValue());
            energyWh += Energy.drawnWh(drawW, since, rise.getKey());
            overshootWh += Energy.drawnWh(overW, since, rise.getKey());
            since = rise.getKey();
            drawW += rise.getValue();
            peakW = Math.max(peakW, drawW);
        }
        return new Totals(
                energyWh,
                peakW,
                overshootWh,
                traces.stream().mapToLong(Trace::starts).sum());
    }

    /** Folds in the totals of another span of time, so that a long run can let go of its old steps. */
    public Totals then(Totals later) {
        return new Totals(
                energyWh + later.energyWh,
                Math.max(peakW, later.peakW),
                overshootWh + later.overshootWh,
                starts + later.starts);
    }

    /** The summed draw from each instant at which it may change. It ends with 0. */
    public static NavigableMap<Instant, Long> drawW(Collection<Trace> traces) {
        NavigableMap<Instant, Long> drawW = risesW(traces);
        long sumW = 0;
        for (Map.Entry<Instant, Long> step : drawW.entrySet()) {
            sumW += step.getValue();
            step.setValue(sumW);
        }
        return drawW;
    }

    /** The net change of the summed draw at each instant. */
    private static NavigableMap<Instant, Long> risesW(Collection<Trace> traces) {
        NavigableMap<Instant, Long> risesW = new TreeMap<>();
        for (Trace trace : traces) {
            long beforeW = trace.initialW();
            risesW.merge(trace.start(), beforeW, Long::sum);
            for (Trace.Step step : trace.steps()) {
                risesW.merge(step.at(), step.powerW() - beforeW, Long::sum);
                beforeW = step.powerW();
            }
            risesW.merge(trace.end(), -beforeW, Long::sum);
        }
        return risesW;
    }
}
