package cpms.simulator.studies;

import cpms.config.scenarios.Topology;
import cpms.core.consensus.Averaging;
import cpms.core.consensus.Exact;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.simulator.days.Play;
import cpms.simulator.days.Runs;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Chart;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.report.Point;
import cpms.simulator.report.Series;
import cpms.simulator.schemes.Problem;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.schemes.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What agreeing on one slot costs as a group grows, for both kinds of consensus. */
public final class Agreement {

    /** Averaging follows a schedule that the links fix. Past this many values it is worked out and not played. */
    private static final long MOST_PLAYED = 50_000_000;

    private record Group(int sites, Topology topology) {}

    private record Cost(long rounds, long values, boolean played) {}

    private record Costs(Group group, Cost exact, Cost averaging) {}

    private Agreement() {}

    /** Each graph is drawn once, whatever the number of runs. */
    public static Findings study(SortedSet<Integer> sizes, SortedSet<Topology> topologies, int carsAtEach, Runs runs) {
        List<Group> groups = topologies.stream()
                .flatMap(topology -> sizes.stream().map(sites -> new Group(sites, topology)))
                .toList();
        List<Costs> costs = new Runs(1, runs.seed(), runs.threads(), runs.watcher())
                .repeat("Groups", groups, (group, seed) -> measure(group, carsAtEach, seed)).stream()
                        .flatMap(List::stream)
                        .toList();
        Grid table = new Grid(
                        "What agreeing on one slot costs, with " + Numbers.fixed(carsAtEach, 0) + " cars at each site",
                        List.of(
                                "Graph",
                                "Sites",
                                "Exact: rounds",
                                "values a site",
                                "Averaging: rounds",
                                "values a site",
                                "Averaging was"),
                        costs.stream().map(Agreement::row).toList())
                .noted(
                        "In a round, each site hears from its neighbours once. The values are those that a site sends, on average.");
        return new Findings(
                List.of(
                        table,
                        chart("Rounds", topologies, costs, (group, cost) -> (double) cost.rounds()),
                        chart("Values that a site sends", topologies, costs, Agreement::valuesOfASite)),
                new Figures()
                        .putAll("groups", costs.stream().map(Agreement::figures).toList())
                        .map());
    }

    private static Costs measure(Group group, int carsAtEach, long seed) {
        Policy policy = Rules.defaults().policy();
        Scheme exact = Scheme.of(policy, new Exact());
        Problem problem = Play.firstSlot(Scenarios.crowd(group.sites(), carsAtEach, group.topology()), exact, seed);
        Averaging averaging = new Averaging(Averaging.PUBLISHED_SPLITS);
        long values = averaging.values(problem.graph());
        return new Costs(
                group,
                play(exact, problem),
                values <= MOST_PLAYED
                        ? play(Scheme.of(policy, averaging), problem)
                        : new Cost(averaging.steps(problem.graph()), values, false));
    }

    private static Cost play(Scheme scheme, Problem problem) {
        Traffic traffic = scheme.selector().select(problem).traffic();
        return new Cost(traffic.rounds(), traffic.betweenSites(), true);
    }

    private static double valuesOfASite(Group group, Cost cost) {
        return (double) cost.values() / group.sites();
    }

    private static List<String> row(Costs costs) {
        Group group = costs.group();
        List<String> row = new ArrayList<>(List.of(group.topology().label(), Numbers.fixed(group.sites(), 0)));
        for (Cost cost : List.of(costs.exact(), costs.averaging())) {
            row.add(Numbers.fixed((double) cost.rounds(), 0));
            row.add(Numbers.fixed(valuesOfASite(group, cost), 0));
        }
        row.add(costs.averaging().played() ? "played" : "worked out");
        return row;
    }

    private static Figures figures(Costs costs) {
        Function<Cost, Figures> figures = cost -> new Figures()
                .put("rounds", cost.rounds())
                .put("valuesSent", cost.values())
                .put("played", cost.played());
        return new Figures()
                .put("graph", costs.group().topology().label())
                .put("sites", costs.group().sites())
                .put("exact", figures.apply(costs.exact()))
                .put("averaging", figures.apply(costs.averaging()));
    }

    private static Chart chart(
            String title, Set<Topology> topologies, List<Costs> all, BiFunction<Group, Cost, Double> y) {
        List<Series> series = new ArrayList<>();
        BiConsumer<String, Function<Costs, Cost>> draw =
                (name, kind) -> topologies.forEach(topology -> series.add(Series.line(
                        name + ", " + topology.label(),
                        all.stream()
                                .filter(costs -> costs.group().topology() == topology)
                                .map(costs ->
                                        new Point(costs.group().sites(), y.apply(costs.group(), kind.apply(costs))))
                                .toList())));
        draw.accept("exact", Costs::exact);
        draw.accept("averaging", Costs::averaging);
        return new Chart(title, Axis.log("Sites", ""), Axis.log(title, ""), series);
    }
}
