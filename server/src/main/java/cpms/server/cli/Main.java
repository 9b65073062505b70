package cpms.server.cli;

import cpms.config.InputException;
import cpms.db.archive.RefusalException;
import cpms.db.sql.StorageException;
import cpms.server.cli.simulate.SimulateCommand;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cpms} command. It exits with 0, with 1 for a failure, and with 2 for bad usage or input. */
@Command(
        name = "cpms",
        description = "Runs OCPP chargers and keeps them, together, under a power limit.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        resourceBundle = "cpms.server.cli.help",
        abbreviateSynopsis = true,
        sortOptions = false,
        subcommands = {
            DemoCommand.class,
            InitCommand.class,
            CheckCommand.class,
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ChargersCommand.class,
            ReplayCommand.class,
            SizeCommand.class,
            SimulateCommand.class,
            CompletionCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, Values::duration)
                .registerConverter(ZoneId.class, Values::zone)
                .registerConverter(LocalDate.class, Values::day)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler(Main::badUsage)
                .setExecutionExceptionHandler(Main::failed);
    }

    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError | CommandLine.ExecutionException failure) {
            if (!MemoryAdvice.isFor(failure)) {
                throw failure;
            }
            parsed.commandSpec().commandLine().getErr().println(MemoryAdvice.about(parsed));
            return CommandLine.ExitCode.SOFTWARE;
        }
    }

    private static int badUsage(CommandLine.ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        boolean lacksOnlyTheSubcommand =
                !command.getSubcommands().isEmpty() && !(problem instanceof CommandLine.UnmatchedArgumentException);
        if (lacksOnlyTheSubcommand) {
            command.usage(command.getErr());
        } else {
            command.getErr().println(problem.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return CommandLine.ExitCode.USAGE;
    }

    /** Only a fault of our own deserves a stack trace. */
    private static int failed(Exception problem, CommandLine command, CommandLine.ParseResult parsed) {
        boolean badInput = problem instanceof InputException || problem instanceof RefusalException;
        boolean isExplained = badInput || problem instanceof StorageException || problem instanceof IOException;
        if (command.getCommand() instanceof ServeCommand serve && serve.logsJson()) {
            LoggerFactory.getLogger(Main.class).error(problem.getMessage(), isExplained ? null : problem);
        } else if (isExplained) {
            command.getErr().println(problem.getMessage());
        } else {
            problem.printStackTrace(command.getErr());
        }
        return badInput ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"cpms " + Objects.requireNonNullElse(version, "(not run from its jar)")};
        }
    }
}
