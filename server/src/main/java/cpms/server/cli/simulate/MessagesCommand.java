package cpms.server.cli.simulate;

import cpms.config.scenarios.Topology;
import cpms.simulator.days.Runs;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "messages", description = "Table IV: the values sent in one slot, beside ADMM.")
final class MessagesCommand extends RepeatedStudy {

    @Option(
            names = "--sites",
            paramLabel = "N",
            converter = Ranges.Sites.class,
            description = "The size of the group (default: 10).")
    private int sites = Messages.PUBLISHED_SITES;

    @Option(
            names = "--cars-per-site",
            paramLabel = "N",
            converter = Ranges.Cars.class,
            description = "The cars at each site (default: 2000).")
    private int carsAtEach = Messages.PUBLISHED_CARS_AT_EACH;

    @Option(
            names = "--graph",
            paramLabel = "line|ring|random",
            description = "How the sites are linked (default: random).")
    private Topology topology = Topology.RANDOM;

    @Override
    String title() {
        return "What is sent in a slot";
    }

    @Override
    Findings study(Runs runs) {
        Ranges.checkFleet(sites, carsAtEach);
        return Messages.study(sites, carsAtEach, topology, runs);
    }
}
