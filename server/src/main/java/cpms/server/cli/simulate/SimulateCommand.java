package cpms.server.cli.simulate;

import picocli.CommandLine.Command;

@Command(
        name = "simulate",
        description = "Run a study of the scheduler on made-up cars.",
        subcommands = {})
public final class SimulateCommand {}
