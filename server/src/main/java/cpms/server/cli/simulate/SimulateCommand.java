package cpms.server.cli.simulate;

import picocli.CommandLine.Command;

@Command(
        name = "simulate",
        description = "Run a study of the scheduler on made-up cars.",
        subcommands = {
            PaperCommand.class,
            ValleyCommand.class,
            TrackingCommand.class,
            SplitsCommand.class,
            MessagesCommand.class,
            PoliciesCommand.class,
            ConsensusCommand.class,
            ScenarioCommand.class,
            FaultsCommand.class,
            LossCommand.class,
        })
public final class SimulateCommand {}
