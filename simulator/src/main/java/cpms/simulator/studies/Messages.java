package cpms.simulator.studies;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.simulator.days.Estimate;
import cpms.simulator.days.Play;
import cpms.simulator.days.Runs;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Bars;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.schemes.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Table IV: the numbers that are sent to decide one slot, counted as they pass. */
public final class Messages {
    public static final int PUBLISHED_SITES = 10;
    public static final int PUBLISHED_CARS_AT_EACH = 2000;

    /** A row, with section IV-D's figures for the paper's method and for ADMM. */
    private record Line(String heading, String key, ToDoubleFunction<Traffic> count, long paper, long admm) {}

    private Messages() {}

    public static Findings study(int sites, int carsAtEach, Topology topology, Runs runs) {
        Scenario scenario = Scenarios.crowd(sites, carsAtEach, topology);
        List<Supplier<Scheme>> schemes = List.of(Scheme::asPublished, Scheme::admm, Scheme::byDefault);
        List<List<Traffic>> sent = runs.repeat("Table IV", schemes, (maker, seed) -> {
            Scheme scheme = maker.get();
            return scheme.selector()
                    .select(Play.firstSlot(scenario, scheme, seed))
                    .traffic();
        });
        List<Line> lines = lines(sites, scenario.fleet().cars());
        BiFunction<Line, Integer, Estimate> estimate = (line, scheme) ->
                Estimate.of(sent.get(scheme).stream().mapToDouble(line.count()).toArray());
        boolean theirCase = scenario.equals(Scenarios.crowd(PUBLISHED_SITES, PUBLISHED_CARS_AT_EACH, Topology.RANDOM));

        List<List<String>> rows = lines.stream()
                .map(line -> List.of(
                        line.heading(),
                        Cells.of(estimate.apply(line, 0), 0),
                        theirCase ? Numbers.fixed((double) line.paper(), 0) : Cells.NONE,
                        Cells.of(estimate.apply(line, 1), 0),
                        theirCase ? Numbers.fixed((double) line.admm(), 0) : Cells.NONE,
                        Cells.of(estimate.apply(line, 2), line.key().equals("rounds") ? 1 : 0)))
                .toList();
        Grid table = new Grid(
                        "Table IV. Values sent in one slot: %s cars, %s sites, %s graph"
                                .formatted(
                                        Numbers.fixed(scenario.fleet().cars(), 0),
                                        Numbers.fixed(sites, 0),
                                        topology.label()),
                        List.of("", "As published", "in the paper", "ADMM (our reading)", "in the paper", "Defaults"),
                        rows)
                .noted(
                        "The paper broadcasts one threshold. Here each car gets its own yes or no, so that ties cannot pass a limit.");

        List<Figures> cases = new ArrayList<>();
        List<String> names = schemes.stream().map(scheme -> scheme.get().name()).toList();
        List<Double> totals = new ArrayList<>();
        for (int scheme = 0; scheme < schemes.size(); scheme++) {
            Figures figures = new Figures().put("scheme", names.get(scheme));
            for (Line line : lines) {
                figures.put(line.key(), estimate.apply(line, scheme).mean());
            }
            cases.add(figures);
            totals.add(sent.get(scheme).stream()
                    .mapToLong(Traffic::values)
                    .average()
                    .orElseThrow());
        }
        Bars bars = new Bars(
                "All values sent in one slot",
                Axis.linear("Values", ""),
                names,
                List.of(new Bars.Group("Values", totals)));
        return new Findings(
                List.of(table, bars), new Figures().putAll("messages", cases).map());
    }

    private static List<Line> lines(double sites, double cars) {
        return List.of(
                new Line("Rounds", "rounds", Traffic::rounds, 420, 60),
                new Line("From a car", "fromCar", sent -> sent.fromCars() / cars, 2, 60),
                new Line("At a site, from its cars", "siteFromCars", sent -> sent.fromCars() / sites, 4000, 120_000),
                new Line("At a site, to its cars", "siteToCars", sent -> sent.toCars() / sites, 1, 120),
                new Line(
                        "At a site, to and from sites",
                        "siteWithSites",
                        sent -> 2 * sent.betweenSites() / sites,
                        12_096,
                        0),
                new Line(
                        "At a site, to and from the aggregator",
                        "siteWithAggregator",
                        sent -> atAggregator(sent) / sites,
                        0,
                        180),
                new Line("At the aggregator", "atAggregator", Messages::atAggregator, 0, 1800));
    }

    private static double atAggregator(Traffic sent) {
        return (double) (sent.toAggregator() + sent.fromAggregator());
    }
}
