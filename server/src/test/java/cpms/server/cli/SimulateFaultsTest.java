package cpms.server.cli;

import static cpms.server.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateFaultsTest {
    @Test
    void aSeedAloneRunsOnceAndCountsItsFaults() throws IOException {
        JsonNode result = run("simulate", "faults", "--seed", 7, "--json").json();

        assertThat(result.get("runs").intValue()).isOne();
        assertThat(result.get("failure").isNull()).isTrue();
        assertThat(result.get("deliveredKwh").doubleValue()).isPositive();
        assertThat(result.get("faults")).anyMatch(count -> count.longValue() > 0);
    }

    @Test
    void aFailureEndsWithStatusOneATraceAndTheCommandThatReplaysIt() {
        Run failed = run("simulate", "faults", "--without", "settle", "--seed", 5, "--runs", 20, "--threads", 1);
        String replay = failed.out()
                .substring(failed.out().indexOf("cpms simulate") + "cpms ".length())
                .strip();
        String trace = failed.out().substring(failed.out().lastIndexOf("\n\n"));

        assertThat(failed.status()).isOne();
        assertThat(trace).contains("draws W", "counts", "failed: at ");
        assertThat(run((Object[]) replay.split(" ")).out()).endsWith(trace);
    }

    @ParameterizedTest
    @CsvSource({"--without=brakes, 'settle, unanswered, loan-stored, fencing'", "--runs=0, is not a whole number from 1"
    })
    void badUsageEndsWithStatusTwoAndTheCure(String flag, String cure) {
        Run run = run("simulate", "faults", flag);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cure);
    }

    @Test
    void bareConsensusPassesTheLimitOnlyWhenMessagesAreLostAndTheAgentsNeverDo() throws IOException {
        JsonNode cases = run("simulate", "loss", "--runs", 1, "--json").json().get("cases");

        assertThat(cases.findValuesAsText("lossPct")).containsExactly("0", "1", "5", "20", "0", "1", "5", "20");
        assertThat(cases.at("/0/overshootKwh").doubleValue()).isZero();
        assertThat(cases.at("/0/peakKw").doubleValue()).isBetween(40.0, 50.0);
        assertThat(cases.at("/3/overshootKwh").doubleValue()).isPositive();
        assertThat(cases.findValues("peakKw").subList(4, 8))
                .allSatisfy(peakKw -> assertThat(peakKw.doubleValue()).isBetween(45.0, 50.0));
    }
}
