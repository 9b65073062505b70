package cpms.server.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoPaceTest {
    private static final ZonedDateTime TODAY = ZonedDateTime.parse("2026-03-29T23:41:07.5+02:00[Europe/Oslo]");

    @Test
    void theRushWaitsForNothingAndEndsExactlyAtTheEvening() {
        DemoPace pace = DemoPace.toWatch(TODAY);
        Instant now = pace.start().toInstant();
        while (now.isBefore(pace.evening())) {
            DemoPace.Step step = pace.after(now);
            assertThat(step.lasting()).isZero();
            assertThat(step.until()).isAfter(now).isBeforeOrEqualTo(now.plus(Duration.ofMinutes(5)));
            now = step.until();
        }

        assertThat(now).isEqualTo("2026-03-29T17:02:30Z");
    }

    @Test
    void afterTheRushTheClockKeepsItsSpeed() {
        DemoPace pace = DemoPace.toWatch(TODAY).at(7);

        DemoPace.Step step = pace.after(pace.evening());

        assertThat(Duration.between(pace.evening(), step.until()))
                .isEqualTo(step.lasting().multipliedBy(7));
    }

    @ParameterizedTest
    @CsvSource({"PT0S, 3600", "PT30S, 1440", "PT10M, 72", "PT24H, 30"})
    void aRunWithAnEndIsFastEnoughToPassTheNight(Duration duration, int speed) {
        assertThat(DemoPace.toLast(TODAY, duration).speed()).isEqualTo(speed);
    }
}
