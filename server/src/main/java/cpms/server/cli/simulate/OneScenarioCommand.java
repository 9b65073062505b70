package cpms.server.cli.simulate;

import cpms.config.scenarios.Scenario;
import cpms.simulator.days.Runs;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.OneScenario;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A study of one scenario, wherever that comes from. */
abstract class OneScenarioCommand extends RepeatedStudy {

    @Option(names = "--baselines", description = "Also run the baselines on the same cars.")
    private boolean baselines;

    @Mixin
    private final SchemeFlags flags = new SchemeFlags();

    abstract Scenario scenario();

    @Override
    final Optional<Scheme> scheme() {
        return Optional.of(flags.scheme());
    }

    @Override
    final Findings study(Runs runs) {
        return OneScenario.study(scenario(), flags::scheme, baselines, runs);
    }
}
