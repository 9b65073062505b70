package cpms.server.cli.simulate;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.simulator.report.Numbers;
import cpms.simulator.studies.Scenarios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "valley", description = "One case of the valley study: 10,000 homes whose cars charge at night.")
final class ValleyCommand extends OneScenarioCommand {

    @Option(
            names = "--penetration",
            paramLabel = "PERCENT",
            converter = Ranges.Percent.class,
            description = "How many of the 18,600 cars are electric (default: 50).")
    private double penetration = 50;

    @Option(
            names = "--target-soc",
            paramLabel = "PERCENT",
            converter = Ranges.Percent.class,
            description = "The charge at which a car stops (default: 80).")
    private double targetSoc = 80;

    @Option(
            names = "--limit-pct",
            paramLabel = "PERCENT",
            converter = Ranges.LimitPercent.class,
            description = "The limit, against the base load's peak (default: 100).")
    private double limitPct = 100;

    @Option(
            names = "--graph",
            paramLabel = "line|ring|random",
            description = "How the sites are linked (default: random).")
    private Topology topology = Topology.RANDOM;

    @Override
    String title() {
        return "Filling the valley, with " + Numbers.plain(penetration) + "% of cars electric";
    }

    @Override
    Scenario scenario() {
        return Scenarios.valley(penetration, targetSoc, limitPct, topology);
    }
}
