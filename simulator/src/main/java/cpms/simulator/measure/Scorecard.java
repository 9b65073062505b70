package cpms.simulator.measure;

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
        Totals uncontrolled = Totals.of(visits.stream().map(Visit::uncontrolled).toList());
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

    /** An energy as a percentage of all that was requested. It is exactly 100 if nothing is missing. */
    public double percentOf(double kwh) {
        return (requestedKwh - kwh) * KILO < Energy.NEGLIGIBLE_WH ? 100 : 100 * kwh / requestedKwh;
    }

    public double deliveredPct() {
        return percentOf(deliveredKwh);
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
}
