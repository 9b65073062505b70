package cpms.server.cli.simulate;

import cpms.config.InputException;
import cpms.config.scenarios.Topology;
import cpms.simulator.days.Runs;
import cpms.simulator.studies.Agreement;
import cpms.simulator.studies.Findings;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "consensus", description = "What agreeing costs as a group grows, for both kinds of consensus.")
final class ConsensusCommand extends StudyCommand {

    @Option(
            names = "--sites",
            paramLabel = "N",
            split = ",",
            converter = Ranges.Sites.class,
            description = "The sizes of group (default: 10,100,1000).")
    private List<Integer> sizes = List.of(10, 100, 1000);

    @Option(
            names = "--graph",
            paramLabel = "line|ring|random",
            split = ",",
            description = "How the sites are linked (default: all three).")
    private List<Topology> topologies = List.of(Topology.values());

    @Option(
            names = "--cars-per-site",
            paramLabel = "N",
            converter = Ranges.Cars.class,
            description = "The cars at each site (default: 20).")
    private int carsAtEach = 20;

    @Override
    String title() {
        return "What agreeing costs";
    }

    @Override
    int runCount() {
        return 1;
    }

    @Override
    Findings study(Runs runs) {
        if (sizes.isEmpty() || topologies.isEmpty()) {
            throw new InputException(
                    "--sites and --graph each take at least one value, like --sites 10,100 --graph ring");
        }
        Ranges.checkFleet(Collections.max(sizes), carsAtEach);
        return Agreement.study(new TreeSet<>(sizes), new TreeSet<>(topologies), carsAtEach, runs);
    }
}
