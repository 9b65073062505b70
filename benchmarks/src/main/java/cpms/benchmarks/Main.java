package cpms.benchmarks;

import cpms.config.Durations;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(
        name = "benchmarks/run",
        description = "Runs one benchmark, or all of them in about an hour. Leave the machine idle meanwhile.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            Decision.class,
            Readings.class,
            PlugIn.class,
            Restart.class,
            Pages.class,
            Growth.class,
            Crowd.class
        })
final class Main implements Callable<Integer> {
    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    @Override
    public Integer call() {
        return commandLine().getSubcommands().keySet().stream()
                .mapToInt(name -> commandLine().execute(name))
                .reduce(0, Math::max);
    }

    private static CommandLine commandLine() {
        return new CommandLine(new Main()).registerConverter(Duration.class, Durations::parse);
    }
}
