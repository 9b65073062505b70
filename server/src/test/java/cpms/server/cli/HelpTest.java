package cpms.server.cli;

import static cpms.server.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    static Stream<String> commands() {
        return namesUnder(Main.commandLine());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpFitsATerminalAndEndsInExamplesThatParse(String command) {
        Run help = run((Object[]) arguments(command + " --help"));
        List<String> examples = help.out()
                .lines()
                .filter(line -> line.startsWith("  cpms "))
                .map(line -> line.replaceAll(" [#>].*", "").strip())
                .toList();

        assertThat(help.status()).isZero();
        assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(examples).isNotEmpty().allMatch(example -> example.startsWith(command));
        assertThatNoException()
                .isThrownBy(() -> examples.forEach(example -> Main.commandLine().parseArgs(arguments(example))));
    }

    @ParameterizedTest
    @CsvSource({
        "cpms res, restore",
        "cpms simulate va, valley",
        "cpms serve --log-f, --log-format",
        "cpms serve --log-format j, json"
    })
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletes(String typed, String expected, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("script"), run("completion").out());
        String tab = """
                source ./script
                COMP_LINE=$1 COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_cpms; echo "${COMPREPLY[@]}"
                """;
        Process bash = new ProcessBuilder("bash", "-c", tab, "bash", typed)
                .directory(folder.toFile())
                .start();

        assertThat(bash.inputReader().readLine()).isEqualTo(expected);
    }

    private static Stream<String> namesUnder(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec().qualifiedName()),
                command.getSubcommands().values().stream().flatMap(HelpTest::namesUnder));
    }

    private static String[] arguments(String line) {
        return Stream.of(line.split(" +", -1)).skip(1).toArray(String[]::new);
    }
}
