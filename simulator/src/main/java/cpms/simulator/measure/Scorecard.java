package cpms.simulator.measure;

import java.time.Instant;
import java.util.List;

/**
 * How well a run served its cars and kept its limit.
 *
 * @param sessions the visits that took part
 * @param skipped the sessions of the log that could not be used
 * @param requestedKwh the needs, each capped at what its stay allows
 * @param uncontrolledPeakKw the peak had every car charged from its arrival until it was full
 * @param overshootKwh the energy drawn above the limit
 */
public record Scorecard(
        int sessions,
        int skipped,
        double requestedKwh,
        double deliveredKwh,
        double peakKw,
        double uncontrolledPeakKw,
        double overshootKwh,
        double startsPerSession) {

    private static final double KILO = 1000;

    /** Scores what the chargers drew for these visits, with none skipped. */
    public static Scorecard of(List<Visit> visits, Totals drawn) {
        Totals uncontrolled =
                Totals.of(visits.stream().map(Scorecard::uncontrolled).toList());
        return new Scorecard(
                visits.size(),
                0,
                visits.stream().mapToLong(Visit::needWh).sum() / KILO,
                drawn.energyWh() / KILO,
                drawn.peakW() / KILO,
                uncontrolled.peakW() / KILO,
                drawn.overshootWh() / KILO,
                visits.isEmpty() ? 0 : (double) drawn.starts() / visits.size());
    }

    public Scorecard withSkipped(int count) {
        return new Scorecard(
                sessions,
                count,
                requestedKwh,
                deliveredKwh,
                peakKw,
                uncontrolledPeakKw,
                overshootKwh,
                startsPerSession);
    }

    private static Trace uncontrolled(Visit visit) {
        Instant full = visit.arrival().plus(Energy.timeToDraw((double) visit.needWh(), visit.ratedW()));
        return new Trace(visit.arrival(), full, visit.ratedW(), List.of());
    }
}
