package cpms.simulator.studies;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.simulator.days.Measure;
import cpms.simulator.days.Runs;
import cpms.simulator.days.Sample;
import cpms.simulator.report.Block;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Figure 4: following a target curve. */
public final class Tracking {

    /** The paper's two cases, with its number of cars and the mean and the largest gap that it reports. */
    public enum Curve {
        HUMP("4(a)", "a smooth", 4000, 0.04, 0.09),
        IRREGULAR("4(b)", "an irregular", 20_000, 0.10, 0.86);

        private final String figure;
        private final String adjective;
        private final int cars;
        private final double meanGapPct;
        private final double maxGapPct;

        Curve(String figure, String adjective, int cars, double meanGapPct, double maxGapPct) {
            this.figure = figure;
            this.adjective = adjective;
            this.cars = cars;
            this.meanGapPct = meanGapPct;
            this.maxGapPct = maxGapPct;
        }

        /** With no number of cars, it has the paper's. */
        public Scenario scenario(@Nullable Integer otherCars, Topology topology) {
            int count = Objects.requireNonNullElse(otherCars, cars);
            return this == HUMP ? Scenarios.hump(count, topology) : Scenarios.irregular(count, topology);
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Tracking() {}

    public static Findings study(
            List<Curve> curves, @Nullable Integer cars, Topology topology, Supplier<Scheme> scheme, Runs runs) {
        List<Runs.Trial> trials = curves.stream()
                .map(curve -> new Runs.Trial(curve.scenario(cars, topology), scheme))
                .toList();
        List<Sample> samples = runs.play("Figure 4", trials);
        List<Block> blocks = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        List<Figures> cases = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            Scenario scenario = trials.get(i).scenario();
            Sample sample = samples.get(i);
            double maxGapPct = sample.estimate(Measure.GAP).max();
            blocks.add(DayCharts.charging(
                            "Figure " + curve.figure + ". Tracking " + curve.adjective + " target",
                            List.of(new DayCharts.Played("", scenario, sample.firstDay())))
                    .noted("The first run. The paper does not print its curve, so this one is ours."));
            rows.add(List.of(
                    curve.label(),
                    Numbers.fixed(scenario.fleet().cars(), 0),
                    Cells.of(sample, Measure.GAP),
                    Numbers.fixed(curve.meanGapPct, 2),
                    Numbers.fixed(maxGapPct, 3),
                    Numbers.fixed(curve.maxGapPct, 2),
                    Cells.of(sample, Measure.OVERSHOOT)));
            cases.add(new Figures()
                    .put("curve", curve.label())
                    .put("cars", scenario.fleet().cars())
                    .put(
                            "published",
                            new Figures().put("gapPct", curve.meanGapPct).put("maxGapPct", curve.maxGapPct))
                    .put("maxGapPct", maxGapPct)
                    .putMeans(sample));
        }
        blocks.add(new Grid(
                "The gap in Figure 4",
                List.of("Target", "Cars", "Mean gap %", "Published", "Largest gap %", "Published", "Overshoot kWh"),
                rows));
        return new Findings(blocks, new Figures().putAll("tracking", cases).map());
    }
}
