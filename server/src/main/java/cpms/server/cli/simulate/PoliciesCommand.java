package cpms.server.cli.simulate;

import cpms.simulator.days.Runs;
import cpms.simulator.studies.Findings;
import cpms.simulator.studies.ValleyTables;
import picocli.CommandLine.Command;

@Command(name = "policies", description = "The defaults against the published method, in every valley case.")
final class PoliciesCommand extends RepeatedStudy {

    @Override
    String title() {
        return "The defaults against the published method";
    }

    @Override
    Findings study(Runs runs) {
        return ValleyTables.policies(runs);
    }
}
