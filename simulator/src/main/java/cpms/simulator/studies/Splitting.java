package cpms.simulator.studies;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.core.consensus.Averaging;
import cpms.core.scoring.PaperPolicy;
import cpms.simulator.days.Estimate;
import cpms.simulator.days.Measure;
import cpms.simulator.days.Runs;
import cpms.simulator.days.Sample;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Chart;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.report.Point;
import cpms.simulator.report.Series;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Table III: how the gap falls as the deciding bin is split again. It is always the published method that runs. */
public final class Splitting {
    public static final int MAX_SPLITS = 20;

    private static final List<Double> PUBLISHED_MEAN = List.of(8.37, 8.37, 8.28, 3.02, 0.32, 0.10);
    private static final List<Double> PUBLISHED_MAX = List.of(24.67, 24.67, 24.58, 12.38, 2.26, 0.59);

    private Splitting() {}

    public static Findings study(Tracking.Curve curve, @Nullable Integer cars, int mostSplits, Runs runs) {
        Scenario scenario = curve.scenario(cars, Topology.RANDOM);
        List<Sample> samples = runs.play(
                "Table III",
                IntStream.rangeClosed(1, mostSplits)
                        .mapToObj(splits ->
                                new Runs.Trial(scenario, () -> Scheme.of(new PaperPolicy(), new Averaging(splits))))
                        .toList());
        List<List<String>> rows = new ArrayList<>();
        List<Figures> cases = new ArrayList<>();
        List<Point> ours = new ArrayList<>();
        List<Point> published = new ArrayList<>();
        for (int splits = 1; splits <= mostSplits; splits++) {
            Sample sample = samples.get(splits - 1);
            Estimate gap = sample.estimate(Measure.GAP);
            boolean known = splits <= PUBLISHED_MEAN.size();
            rows.add(List.of(
                    String.valueOf(splits),
                    Numbers.fixed(Math.pow(3, splits), 0),
                    Cells.of(gap, 3),
                    known ? Numbers.fixed(PUBLISHED_MEAN.get(splits - 1), 2) : Cells.NONE,
                    Numbers.fixed(gap.max(), 3),
                    known ? Numbers.fixed(PUBLISHED_MAX.get(splits - 1), 2) : Cells.NONE));
            double margin = gap.margin() > 0 ? gap.margin() : 0;
            ours.add(new Point(splits, gap.mean(), gap.mean() - margin, gap.mean() + margin));
            Figures figures = new Figures()
                    .put("splits", splits)
                    .put("maxGapPct", gap.max())
                    .putMeans(sample);
            if (known) {
                published.add(new Point(splits, PUBLISHED_MEAN.get(splits - 1)));
                figures.put(
                        "published",
                        new Figures()
                                .put("gapPct", PUBLISHED_MEAN.get(splits - 1))
                                .put("maxGapPct", PUBLISHED_MAX.get(splits - 1)));
            }
            cases.add(figures);
        }
        Grid table = new Grid(
                        "Table III. The gap by the number of splits, with the paper's policy and averaging",
                        List.of("Splits", "As fine as bins", "Mean gap %", "Published", "Largest gap %", "Published"),
                        rows)
                .noted("The paper names no scenario. This is the " + curve.label() + " target of Figure 4, with "
                        + Numbers.fixed(scenario.fleet().cars(), 0) + " cars.");
        Chart chart = new Chart(
                "The gap by the number of splits",
                Axis.linear("Splits", ""),
                Axis.log("Mean gap", "%"),
                List.of(
                        Series.line("Ours", ours),
                        Series.line("Published", published).reference()));
        return new Findings(
                List.of(table, chart), new Figures().putAll("splits", cases).map());
    }
}
