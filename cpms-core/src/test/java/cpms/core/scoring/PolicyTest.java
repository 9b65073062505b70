package cpms.core.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PolicyTest {
    private static final Duration SLOT = Duration.ofMinutes(15);

    @Test
    void paperScoresThePercentLeftForEachKilowattAndSlot() {
        assertThat(new PaperPolicy().score(new Demand(3300, 7920, 7920, 26_400, 10, SLOT, false)))
                .isCloseTo(30 / 33.0, within(1e-12));
    }

    @Test
    void paperTreatsAnOverdueCarAsOneInItsLastSlot() {
        assertThat(new PaperPolicy().score(new Demand(1400, 3000, 3000, 10_000, 0, SLOT, false)))
                .isCloseTo(30 / 1.4, within(1e-12));
    }

    @Test
    void deadlineRoundsTheSlotsNeededUp() {
        assertThat(new DeadlinePolicy().score(new Demand(6600, 3300, 3300, 40_000, 5, SLOT, false)))
                .isEqualTo(1 / 4.0);
        assertThat(new DeadlinePolicy().score(new Demand(6600, 3301, 3301, 40_000, 5, SLOT, false)))
                .isEqualTo(1 / 3.0);
    }

    @Test
    void deadlineDoublesTheScoreOfACarThatIsOn() {
        assertThat(new DeadlinePolicy().score(new Demand(6600, 30_000, 30_000, 40_000, 2, SLOT, true)))
                .isEqualTo(2);
    }
}
