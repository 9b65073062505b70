package cpms.server.cli.simulate;

import cpms.config.scenarios.Topology;
import cpms.simulator.days.Runs;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.Tracking;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tracking", description = "Figure 4: following a target curve.")
final class TrackingCommand extends RepeatedStudy {

    @Option(names = "--curve", paramLabel = "hump|irregular", description = "Only this target (default: both).")
    private Tracking.@Nullable Curve curve;

    @Option(
            names = "--cars",
            paramLabel = "N",
            converter = Ranges.Cars.class,
            description = "The target grows with them (default: 4000 for hump, 20000 for irregular).")
    private @Nullable Integer cars;

    @Option(
            names = "--graph",
            paramLabel = "line|ring|random",
            description = "How the sites are linked (default: random).")
    private Topology topology = Topology.RANDOM;

    @Mixin
    private final SchemeFlags flags = new SchemeFlags();

    @Override
    String title() {
        return "Tracking a target";
    }

    @Override
    Optional<Scheme> scheme() {
        return Optional.of(flags.scheme());
    }

    @Override
    Findings study(Runs runs) {
        return Tracking.study(
                curve == null ? List.of(Tracking.Curve.values()) : List.of(curve), cars, topology, flags::scheme, runs);
    }
}
