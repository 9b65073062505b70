package cpms.simulator.studies;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.core.consensus.Averaging;
import cpms.simulator.days.Play;
import cpms.simulator.days.Runs;
import cpms.simulator.report.Block;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every table and figure of the paper's section IV, in its order. */
public final class Paper {
    private Paper() {}

    public static Findings study(Supplier<Scheme> scheme, Runs runs) {
        List<Block> blocks = new ArrayList<>();
        Map<String, Object> figures = new LinkedHashMap<>();
        BiConsumer<String, Findings> part = (heading, findings) -> {
            blocks.add(new Block.Section(heading));
            blocks.addAll(findings.blocks());
            figures.putAll(findings.figures());
        };
        part.accept(
                "Tracking a target",
                Tracking.study(List.of(Tracking.Curve.values()), null, Topology.RANDOM, scheme, runs));
        part.accept("Filling the valley", figureFive(scheme, runs.firstSeed()));
        part.accept("Charge at departure", ValleyTables.beside(scheme, runs));
        part.accept("Splitting the bins", Splitting.study(Tracking.Curve.HUMP, null, Averaging.PUBLISHED_SPLITS, runs));
        part.accept(
                "What is sent",
                Messages.study(Messages.PUBLISHED_SITES, Messages.PUBLISHED_CARS_AT_EACH, Topology.RANDOM, runs));
        return new Findings(blocks, figures);
    }

    private static Findings figureFive(Supplier<Scheme> scheme, long seed) {
        List<DayCharts.Played> days = Stream.of(60, 80, 100)
                .map(limitPct -> {
                    Scenario scenario = Scenarios.valley(20, 80, limitPct, Topology.RANDOM);
                    return new DayCharts.Played(
                            limitPct + "%",
                            scenario,
                            Play.day(scenario, scheme.get(), seed).slots());
                })
                .toList();
        return new Findings(
                List.of(
                        new Block.Prose(
                                "The first run, with a fifth of all cars electric, and limits of 60%, 80% and 100% of"
                                        + " the base load's peak. No car charges while the base load alone is over a limit."),
                        DayCharts.load("Figure 5(a). The whole load", days, seed),
                        DayCharts.charging("Figure 5(b). Charging alone", days),
                        DayCharts.objective("Figure 5(c). The objective of equation 1", days)),
                Map.of());
    }
}
