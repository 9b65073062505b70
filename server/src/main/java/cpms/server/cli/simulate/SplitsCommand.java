package cpms.server.cli.simulate;

import cpms.core.consensus.Averaging;
import cpms.simulator.days.Runs;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.Splitting;
import cpms.simulator.studies.Tracking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "splits", description = "Table III: the published method's gap by the number of splits.")
final class SplitsCommand extends RepeatedStudy {

    @Option(
            names = "--splits",
            paramLabel = "N",
            converter = Ranges.Splits.class,
            description = "Try from 1 to this many (default: 6).")
    private int splits = Averaging.PUBLISHED_SPLITS;

    @Option(
            names = "--curve",
            paramLabel = "hump|irregular",
            description = "The case of Figure 4 to use (default: hump).")
    private Tracking.Curve curve = Tracking.Curve.HUMP;

    @Option(
            names = "--cars",
            paramLabel = "N",
            converter = Ranges.Cars.class,
            description = "The target grows with them (default: 4000 for hump, 20000 for irregular).")
    private @Nullable Integer cars;

    @Override
    String title() {
        return "Splitting the bins";
    }

    @Override
    Findings study(Runs runs) {
        return Splitting.study(curve, cars, splits, runs);
    }
}
