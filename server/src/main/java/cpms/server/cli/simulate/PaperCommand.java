package cpms.server.cli.simulate;

import cpms.simulator.days.Runs;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.Paper;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "paper", description = "Tables I to IV beside the published values, and with --report Figures 4 and 5.")
final class PaperCommand extends RepeatedStudy {

    @Mixin
    private final SchemeFlags flags = new SchemeFlags();

    @Override
    String title() {
        return "The studies of Malhotra, Binetti, Davoudi and Schizas (2016), run again";
    }

    @Override
    Optional<Scheme> scheme() {
        return Optional.of(flags.scheme());
    }

    @Override
    Findings study(Runs runs) {
        return Paper.study(flags::scheme, runs);
    }
}
