package cpms.server.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.report.Numbers;
import java.util.Locale;

/** A run's result, for people and for programs. */
final class Scorecards {
    private Scorecards() {}

    static ObjectNode json(Scorecard card) {
        return Output.object()
                .put("sessions", card.sessions())
                .put("skipped", card.skipped())
                .put("requestedKwh", rounded(card.requestedKwh()))
                .put("deliveredKwh", rounded(card.deliveredKwh()))
                .put("peakKw", rounded(card.peakKw()))
                .put("uncontrolledPeakKw", rounded(card.uncontrolledPeakKw()))
                .put("overshootKwh", card.overshootKwh())
                .put("startsPerSession", rounded(card.startsPerSession()));
    }

    static String text(Scorecard card) {
        return String.format(
                Locale.ROOT,
                """
                Sessions   %d (%d skipped)
                Requested  %.1f kWh
                Delivered  %s
                Peak       %.1f kW (uncontrolled: %.1f kW)
                Overshoot  %s
                Starts     %.2f a session""",
                card.sessions(),
                card.skipped(),
                card.requestedKwh(),
                energy(card.deliveredKwh(), card),
                card.peakKw(),
                card.uncontrolledPeakKw(),
                card.overshootKwh() == 0 ? "none" : card.overshootKwh() + " kWh",
                card.startsPerSession());
    }

    /** An energy, with its part of all that was requested. */
    static String energy(double kwh, Scorecard card) {
        return String.format(Locale.ROOT, "%.1f kWh (%s)", kwh, Numbers.percent(card.percentOf(kwh)));
    }

    /** To three decimals. Overshoot is never rounded, so that a little cannot pass for none. */
    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
