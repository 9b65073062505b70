package cpms.core.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PolicyTest {
    private static final Duration SLOT = Duration.ofMinutes(15);

    @Test
    void paperScoresThePercentLeftForEachKilowattAndSlot() {
        assertThat(new PaperPolicy().score(new Demand(3300, 7920, 9000, 26_400, 10, SLOT, false)))
                .isCloseTo(30 / 33.0, within(1e-12));
    }

    @Test
    void paperTreatsAnOverdueCarAsOneInItsLastSlot() {
        assertThat(new PaperPolicy().score(new Demand(1400, 3000, 3000, 10_000, 0, SLOT, false)))
                .isCloseTo(30 / 1.4, within(1e-12));
    }

    @Test
    void deadlineRoundsTheSlotsNeededUp() {
        assertThat(deadline(3300, 16_000, 5, false)).isEqualTo(1 / 4.0 / 4);
        assertThat(deadline(3301, 16_000, 5, false)).isEqualTo(1 / 3.0 / 4);
    }

    @Test
    void deadlineCountsTheFirstHalfOfANeedDouble() {
        assertThat(deadline(8001, 16_000, 0, false)).isEqualTo(2 * deadline(8000, 16_000, 0, false));
    }

    @Test
    void deadlineKeepsACarOnPastHalfWayThoughItsLikeIsWaiting() {
        assertThat(deadline(8000, 16_000, 0, true)).isGreaterThan(deadline(16_000, 16_000, 0, false));
    }

    @Test
    void deadlineFavoursASmallNeedButNoneBelowAKilowattHour() {
        assertThat(deadline(4000, 4000, 0, false)).isEqualTo(2 * deadline(16_000, 16_000, 0, false));
        assertThat(deadline(1, 1, 0, false)).isEqualTo(deadline(1000, 1000, 0, false));
    }

    private static double deadline(long remainingWh, long askedWh, long slotsLeft, boolean on) {
        return new DeadlinePolicy().score(new Demand(6600, remainingWh, askedWh, 40_000, slotsLeft, SLOT, on));
    }
}
