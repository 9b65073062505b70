package cpms.simulator.studies;

import static java.util.Objects.requireNonNull;

import cpms.simulator.days.Measure;
import cpms.simulator.days.Runs;
import cpms.simulator.days.Sample;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Bars;
import cpms.simulator.report.Block;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The six valley cases: Tables I and II, and the two policies against each other. */
public final class ValleyTables {
    private static final double FAR_POINTS = 3;
    private static final List<Integer> TARGETS = List.of(80, 100);

    private ValleyTables() {}

    /** Tables I and II under one scheme. */
    static Findings beside(Supplier<Scheme> scheme, Runs runs) {
        Map<ValleyCase, Sample> samples = play("Tables I and II", scheme, runs);
        List<Block> blocks = new ArrayList<>();
        for (int target : TARGETS) {
            List<Measure> columns = columns(target, Measure.STARTS);
            List<List<String>> rows = new ArrayList<>();
            for (ValleyCase row : cases(target)) {
                Sample ours = requireNonNull(samples.get(row));
                rows.add(row(row, "ours", columns, measure -> cell(ours, measure, isFar(row, ours, measure))));
                if (runs.count() > 1) {
                    rows.add(row(
                            row,
                            "±",
                            columns,
                            measure -> Numbers.fixed(ours.estimate(measure).margin(), measure.decimals())));
                }
                rows.add(row(row, "published", columns, row::cell));
            }
            String title =
                    (target == 80 ? "Table I" : "Table II") + ". Charge at departure, with a target of " + target + "%";
            blocks.add(
                    grid(title, columns, rows, rows.size() / cases(target).size())
                            .noted(
                                    "PrX: percent of cars that leave with at least X% of charge. *: over 3 points from the published value."));
        }
        List<Figures> cases = ValleyCase.ALL.stream()
                .map(row -> row.figures().putMeans(requireNonNull(samples.get(row))))
                .toList();
        return new Findings(blocks, new Figures().putAll("valley", cases).map());
    }

    /** The defaults against the published method, on the same cars. */
    public static Findings policies(Runs runs) {
        Map<ValleyCase, Sample> defaults = play("Defaults", Scheme::byDefault, runs);
        Map<ValleyCase, Sample> paper = play("As published", Scheme::asPublished, runs);
        List<Block> blocks = new ArrayList<>();
        List<Figures> cases = new ArrayList<>();
        for (int target : TARGETS) {
            List<Measure> columns = columns(target, Measure.UNDER_HALF, Measure.STARTS);
            List<List<String>> rows = new ArrayList<>();
            for (ValleyCase row : cases(target)) {
                Sample ours = requireNonNull(defaults.get(row));
                Sample theirs = requireNonNull(paper.get(row));
                rows.add(row(row, "defaults", columns, measure -> cell(ours, measure, loses(ours, theirs, measure))));
                rows.add(row(row, "as published", columns, measure -> cell(theirs, measure, false)));
                rows.add(row(row, "in the paper", columns, row::cell));
                cases.add(row.figures()
                        .put("defaults", new Figures().putMeans(ours))
                        .put("asPublished", new Figures().putMeans(theirs)));
            }
            blocks.add(
                    grid("With a target of " + target + "%", columns, rows, 3)
                            .noted(
                                    Cells.MEANINGS
                                            + " *: the defaults do worse than the method as published, beyond both intervals, which --json gives."));
        }
        blocks.add(bars("Cars that reach their target", Measure.AT_TARGET, defaults, paper));
        blocks.add(bars("Cars that leave with at least 70% of charge", Measure.PR70, defaults, paper));
        return new Findings(blocks, new Figures().putAll("cases", cases).map());
    }

    private static Map<ValleyCase, Sample> play(String name, Supplier<Scheme> scheme, Runs runs) {
        List<Sample> samples = runs.play(
                name,
                ValleyCase.ALL.stream()
                        .map(row -> new Runs.Trial(row.scenario(), scheme))
                        .toList());
        return ValleyCase.ALL.stream()
                .collect(Collectors.toMap(row -> row, row -> samples.get(ValleyCase.ALL.indexOf(row))));
    }

    private static String cell(Sample sample, Measure measure, boolean starred) {
        return (starred ? "*" : "") + Numbers.fixed(sample.mean(measure), measure.decimals());
    }

    private static boolean isFar(ValleyCase row, Sample ours, Measure measure) {
        Double published = row.published().get(measure);
        return published != null && Math.abs(ours.mean(measure) - published) > FAR_POINTS;
    }

    private static boolean loses(Sample ours, Sample theirs, Measure measure) {
        boolean lessIsBetter =
                Set.of(Measure.GAP, Measure.STARTS, Measure.UNDER_HALF).contains(measure);
        double behind = (theirs.mean(measure) - ours.mean(measure)) * (lessIsBetter ? -1 : 1);
        double margins =
                ours.estimate(measure).margin() + theirs.estimate(measure).margin();
        return behind > (Double.isNaN(margins) ? 0 : margins);
    }

    private static List<ValleyCase> cases(int target) {
        return ValleyCase.ALL.stream().filter(row -> row.targetSoc() == target).toList();
    }

    private static List<Measure> columns(int target, Measure... more) {
        return Stream.concat(ValleyCase.columns(target).stream(), Stream.of(more))
                .toList();
    }

    private static List<String> row(
            ValleyCase row, String source, List<Measure> columns, Function<Measure, String> cell) {
        return Cells.row(List.of(row.penetration() + "%", source), columns, cell);
    }

    /** Each case has some rows, of which the first is ours. */
    private static Grid grid(String title, List<Measure> columns, List<List<String>> rows, int rowsOfACase) {
        Grid grid = new Grid(title, Cells.row(List.of("Cars", "Source"), columns, Measure::heading), rows);
        for (int row = 0; row < rows.size(); row += rowsOfACase) {
            grid = grid.emphasising(row);
        }
        return grid;
    }

    private static Bars bars(
            String title, Measure measure, Map<ValleyCase, Sample> defaults, Map<ValleyCase, Sample> paper) {
        Function<Map<ValleyCase, Sample>, List<Double>> means = samples -> ValleyCase.ALL.stream()
                .map(row -> requireNonNull(samples.get(row)).mean(measure))
                .toList();
        return new Bars(
                title,
                Axis.linear("Cars", "%"),
                ValleyCase.ALL.stream()
                        .map(row -> row.penetration() + "% electric, target " + row.targetSoc())
                        .toList(),
                List.of(
                        new Bars.Group("defaults", means.apply(defaults)),
                        new Bars.Group("as published", means.apply(paper))));
    }
}
