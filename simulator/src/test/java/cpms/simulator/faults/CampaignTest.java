package cpms.simulator.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Execution(ExecutionMode.CONCURRENT)
class CampaignTest {
    private static final int RUNS_TO_CATCH = 300;

    @Test
    void thePromiseHoldsAndChargingResumesThroughEveryKindOfFault() {
        Verdict verdict = Campaign.run(1, 30, 2, null, () -> {});

        assertThat(verdict.failure()).isNull();
        assertThat(verdict.faults())
                .hasSize(Fault.values().length)
                .allSatisfy((fault, count) -> assertThat(count).as("%s", fault).isGreaterThan(15));
        assertThat(verdict.deliveredWh() / verdict.siteDays()).isGreaterThan(50_000);
        assertThat(verdict.waitingPct()).isLessThan(10);
    }

    /** The search goes on if a change of the models spoils a seed that caught it, and only takes longer. */
    @ParameterizedTest
    @EnumSource
    void takingOutASafeguardIsCaught(Safeguard safeguard) {
        long likelySeed = switch (safeguard) {
            case UNANSWERED -> 2;
            case UNLISTED -> 3;
            case EARLY_DEFAULT -> 4;
            case SETTLE, LOAN_STORED -> 5;
            case CLOCK_STEP -> 8;
            case FENCING, LOST_TRANSACTION -> 62;
        };
        Breach.Kind kind = safeguard == Safeguard.LOST_TRANSACTION ? Breach.Kind.STALL : Breach.Kind.OVERSHOOT;
        Verdict.Failure failure = LongStream.range(likelySeed, likelySeed + RUNS_TO_CATCH)
                .mapToObj(seed -> Trial.run(seed, safeguard).failure())
                .filter(found -> found != null && found.kind() == kind)
                .findFirst()
                .orElseThrow();

        assertThat(Trial.run(failure.seed(), safeguard).failure())
                .as("the replay")
                .isEqualTo(failure);

        assertThat(Trial.run(failure.seed(), null).failure())
                .as("the same seed with the safeguard")
                .isNull();
    }

    @Test
    void threadsChangeNothing() {
        Verdict oneByOne = LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> Trial.run(seed, null))
                .reduce(Verdict.NONE, Verdict::plus);

        assertThat(Campaign.run(1, 4, 2, null, () -> {})).isEqualTo(oneByOne);
    }
}
