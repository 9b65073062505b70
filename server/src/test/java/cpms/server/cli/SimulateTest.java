package cpms.server.cli;

import static cpms.server.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateTest {
    private static final Path EXAMPLE = Path.of("../docs/scenario.yaml");

    @TempDir
    Path folder;

    @Test
    void aValleyCaseGivesItsFiguresAsNumbersBesideThePublishedOnes() throws IOException {
        JsonNode result = simulate("valley --as-published --penetration 20 --target-soc 80 --runs 2 --seed 5 --json")
                .json();

        assertThat(result.get("pr").fieldNames()).toIterable().containsExactly("70", "75", "80", "90", "100");
        assertThat(result.at("/pr/80").doubleValue()).isBetween(98.5, 100.0);
        assertThat(result.get("meanSoc").doubleValue()).isBetween(79.9, 80.1);
        assertThat(result.get("gapPct").doubleValue()).isBetween(0.1, 0.4);
        assertThat(result.get("startsPerSession").doubleValue()).isBetween(2.5, 3.5);
        assertThat(result.get("overshootKwh").numberValue()).isEqualTo(0.0);
        assertThat(result.at("/ci95/gapPct").doubleValue()).isPositive();
        assertThat(result.at("/published/pr/80").doubleValue()).isEqualTo(99.44);
    }

    @Test
    void thePaperCommandGivesEveryTableAndFigure() throws IOException {
        Path page = folder.resolve("paper.html");
        Path series = folder.resolve("paper.csv");

        Run run = run("simulate", "paper", "--runs=1", "--report", page, "--csv", series);

        assertThat(run.out())
                .contains("Table I.", "Table II.", "Table III.", "Table IV.")
                .doesNotContain("NaN");
        assertThat(run.err()).contains("100%");
        String[] figures = {"Figure 4(a)", "Figure 4(b)", "Figure 5(a)", "Figure 5(b)", "Figure 5(c)"};
        assertThat(page).content().contains(figures).contains("52.45");
        assertThat(series).content().contains(figures);
    }

    @Test
    void theManualsScenarioKeepsItsLimitsWhereUncontrolledChargingDoesNot() throws IOException {
        JsonNode result = run("simulate", "scenario", EXAMPLE, "--baselines", "--runs=1", "--json")
                .json();

        assertThat(result.get("overshootKwh").doubleValue()).isZero();
        assertThat(result.get("baselines").findValuesAsText("scheme"))
                .containsExactly(
                        "uncontrolled", "first come", "earliest departure", "central optimum", "ADMM (our reading)");
        assertThat(result.at("/baselines/0/overshootKwh").doubleValue()).isGreaterThan(100);
        assertThat(result.get("baselines").findValues("requestedKwh")).containsOnly(result.get("requestedKwh"));
    }

    @Test
    void floodingCrossesALineOnceWhereAveragingTakesMillionsOfRounds() throws IOException {
        JsonNode line = simulate("consensus --sites 300 --graph line --cars-per-site 1 --json")
                .json()
                .at("/groups/0");

        assertThat(line.at("/exact/rounds").intValue()).isEqualTo(299);
        assertThat(line.at("/averaging/rounds").intValue()).isGreaterThan(1_000_000);
        assertThat(line.at("/averaging/played").booleanValue()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tracking --cars 1 --runs 2",
                "splits --cars 1 --splits 7 --runs 1",
                "messages --sites 1 --cars-per-site 1",
                "consensus --sites 1,2",
                "valley --penetration 1 --target-soc 1 --limit-pct 1 --runs 1 --baselines"
            })
    void theSmallestCasesStillGiveNumbersAndAPage(String arguments) {
        Path page = folder.resolve("small.html");

        Run run = run(Stream.concat(words(arguments + " --json --report"), Stream.of(page))
                .toArray());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContain("NaN", "Infinity");
        assertThat(page).content().contains("<svg").doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource({
        "valley --penetration 0.5, is not a percentage from 1 to 100",
        "valley --target-soc NaN, is not a percentage",
        "valley --runs 0, is not a whole number from 1 to 10000",
        "valley --seed 99999999999999999999, is not a whole number",
        "valley --as-published --policy deadline, leave out --policy",
        "valley --graph star, RING",
        "messages --sites 1000, lower --sites or --cars-per-site",
        "messages --sites 500 --cars-per-site 1 --graph line, too many to play",
        "scenario missing.yaml, missing.yaml: there is no such file",
        "vally, valley"
    })
    void badUsageEndsWithStatusTwoAndTheCure(String arguments, String cure) {
        Run run = simulate(arguments);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cure).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    private static Run simulate(String arguments) {
        return run(words(arguments).toArray());
    }

    private static Stream<String> words(String arguments) {
        return Stream.of(("simulate " + arguments).split(" "));
    }
}
