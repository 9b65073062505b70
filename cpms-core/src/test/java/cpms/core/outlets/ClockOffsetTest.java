package cpms.core.outlets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ClockOffsetTest {
    private final ClockOffset clock = new ClockOffset(Duration.ofSeconds(3));

    @Test
    void oneReportThatIsALittleLaterThanTheLastDoesNotShowASlowClock() {
        report(0, -1000);
        report(10, -2500);

        assertThat(clock.ahead()).isZero();
    }

    @Test
    void twoLateReportsShowASlowClockAndOnePromptReportDisprovesIt() {
        report(0, -8000);
        report(10, -8000);
        assertThat(clock.ahead()).isEqualTo(Duration.ofSeconds(-10));

        report(11, -100);
        assertThat(clock.ahead()).isZero();
    }

    private void report(long second, long aheadMillis) {
        Instant now = Instant.ofEpochSecond(second);
        clock.observe(now.plusMillis(aheadMillis), now);
    }
}
