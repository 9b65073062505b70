package cpms.server.cli.simulate;

import cpms.simulator.days.Runs;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.Loss;
import picocli.CommandLine.Command;

@Command(name = "loss", description = "The paper's consensus used bare, against the agents, while messages are lost.")
final class LossCommand extends RepeatedStudy {
    @Override
    String title() {
        return "When messages are lost";
    }

    @Override
    Findings study(Runs runs) {
        return Loss.study(runs);
    }
}
