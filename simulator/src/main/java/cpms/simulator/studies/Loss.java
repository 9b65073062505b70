package cpms.simulator.studies;

import cpms.simulator.days.Estimate;
import cpms.simulator.days.Runs;
import cpms.simulator.faults.LossyDay;
import cpms.simulator.faults.LossyDay.Score;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Bars;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What lost messages do to the paper's consensus used bare, and to the real agents. */
public final class Loss {
    private static final List<Integer> LOSS_PCT = List.of(0, 1, 5, 20);

    private record Contender(String name, Function<LossyDay, Score> score) {}

    private static final List<Contender> CONTENDERS =
            List.of(new Contender("bare consensus", LossyDay::bare), new Contender("agents", LossyDay::agents));

    private Loss() {}

    public static Findings study(Runs runs) {
        List<List<LossyDay>> days = runs.repeat("Days", LOSS_PCT, LossyDay::play);
        List<List<String>> rows = new ArrayList<>();
        List<Figures> cases = new ArrayList<>();
        List<Bars.Group> bars = new ArrayList<>();
        for (Contender contender : CONTENDERS) {
            List<Double> overshootsKwh = new ArrayList<>();
            for (int i = 0; i < LOSS_PCT.size(); i++) {
                List<Score> scores = days.get(i).stream().map(contender.score()).toList();
                Estimate deliveredKwh = estimate(scores, score -> score.deliveredWh() / 1000);
                Estimate overshootKwh = estimate(scores, score -> score.overshootWh() / 1000);
                Estimate slotsOverPct = estimate(scores, Score::slotsOverPct);
                double peakKw =
                        estimate(scores, score -> score.peakW() / 1000.0).max();
                rows.add(List.of(
                        contender.name(),
                        LOSS_PCT.get(i) + "%",
                        Cells.of(deliveredKwh, 1),
                        Cells.of(overshootKwh, 2),
                        Cells.of(slotsOverPct, 1),
                        Numbers.fixed(peakKw, 1)));
                cases.add(new Figures()
                        .put("scheme", contender.name())
                        .put("lossPct", LOSS_PCT.get(i))
                        .put("deliveredKwh", deliveredKwh.mean())
                        .put("overshootKwh", overshootKwh.mean())
                        .put("slotsOverPct", slotsOverPct.mean())
                        .put("peakKw", peakKw));
                overshootsKwh.add(overshootKwh.mean());
            }
            bars.add(new Bars.Group(contender.name(), overshootsKwh));
        }
        Grid table = new Grid(
                        "A day of %s cars at %s sites in a ring, under %s kW"
                                .formatted(
                                        LossyDay.SITES * LossyDay.CARS_AT_EACH,
                                        LossyDay.SITES,
                                        LossyDay.LIMIT_W / 1000),
                        List.of(
                                "",
                                "Messages lost",
                                "Delivered, kWh",
                                "Over the limit, kWh",
                                "Slots over, %",
                                "Highest peak, kW"),
                        rows)
                .noted("Bare consensus averages " + LossyDay.ITERATIONS
                        + " times a split, and each site acts on its own estimate.");
        Bars chart = new Bars(
                "Energy drawn over the limit in a day",
                Axis.linear("Energy", "kWh"),
                LOSS_PCT.stream().map(pct -> pct + "% lost").toList(),
                bars);
        return new Findings(
                List.of(table, chart), new Figures().putAll("cases", cases).map());
    }

    private static Estimate estimate(List<Score> scores, ToDoubleFunction<Score> measure) {
        return Estimate.of(scores.stream().mapToDouble(measure).toArray());
    }
}
