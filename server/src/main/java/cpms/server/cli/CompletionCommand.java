package cpms.server.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print a script that makes Tab complete cpms in bash and zsh.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        CommandLine root = spec.root().commandLine();
        offerChoicesAsLabelled(root);
        out.print(AutoComplete.bash(root.getCommandName(), root));
        out.flush();
    }

    /** Picocli would offer the names of enum constants, where the help says {@code text|json}. */
    private static void offerChoicesAsLabelled(CommandLine command) {
        CommandSpec model = command.getCommandSpec();
        for (OptionSpec option : List.copyOf(model.options())) {
            if (option.paramLabel().matches("\\w[\\w.-]*\\|.+")) {
                List<String> choices = List.of(option.paramLabel().split("\\|", -1));
                model.remove(option)
                        .addOption(
                                option.toBuilder().completionCandidates(choices).build());
            }
        }
        command.getSubcommands().values().forEach(CompletionCommand::offerChoicesAsLabelled);
    }
}
