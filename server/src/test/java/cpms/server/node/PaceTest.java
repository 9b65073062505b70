package cpms.server.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final Instant START = Instant.parse("2030-01-14T16:00:00Z");
    private final Pace pace = new Pace();

    @Test
    void aBurstIsNotPutOff() {
        assertThat(replanWithoutABreak(50, 10)).isEqualTo(Duration.ofMillis(500));
    }

    @Test
    void aLongRunTakesAQuarterOfTheTime() {
        assertThat(replanWithoutABreak(10_000, 10)).isBetween(Duration.ofSeconds(395), Duration.ofSeconds(400));
    }

    @Test
    void noReplanIsPutOffForLongEvenIfTheClockIsSetBack() {
        pace.replanned(START, START.plusSeconds(3600));

        assertThat(pace.wakeAt(START)).isEqualTo(START.plus(Pace.LONGEST_DELAY));
    }

    private Duration replanWithoutABreak(int replans, long eachMs) {
        Instant now = START;
        for (int i = 0; i < replans; i++) {
            Instant begun = pace.wakeAt(now);
            now = begun.plusMillis(eachMs);
            pace.replanned(begun, now);
        }
        return Duration.between(START, now);
    }
}
