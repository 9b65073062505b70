package cpms.simulator.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

    @ParameterizedTest
    @EnumSource
    void takingOutASafeguardIsCaughtAsAnOvershoot(Safeguard safeguard) {
        Verdict.Failure failure = LongStream.rangeClosed(1, RUNS_TO_CATCH)
                .mapToObj(seed -> Trial.run(seed, safeguard).failure())
                .filter(found -> found != null && found.kind() == Breach.Kind.OVERSHOOT)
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
