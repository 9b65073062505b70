package cpms.server.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.simulator.measure.Scorecard;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoTest {

    @Test
    void theDemosEveningFollowsTheLoweredLimitAndEverySessionIsStored() throws Exception {
        ZonedDateTime start = ZonedDateTime.parse("2026-03-10T16:00+01:00[Europe/Oslo]");
        try (Rehearsal rehearsal = Rehearsal.open(DemoCast.of(start, 1), start.toInstant())) {
            rehearsal.follow(DemoCast.profile(start));

            rehearsal.advanceTo(start.withHour(19).withMinute(50).toInstant());
            assertThat(powerW(rehearsal)).isBetween(18_000L - 6600, 18_000L);
            rehearsal.advanceTo(start.withHour(20).withMinute(5).toInstant());
            assertThat(powerW(rehearsal)).isBetween(30_000L - 6600, 30_000L);

            Scorecard card = rehearsal.scorecard();
            assertThat(card.overshootKwh()).isZero();
            assertThat(card.uncontrolledPeakKw()).isGreaterThan(30);
            assertThat(rehearsal.node().history().sessions(null, null, 1000).items())
                    .hasSize(card.sessions());
        }
    }

    private static long powerW(Rehearsal rehearsal) {
        return Stream.of("depot", "flats", "office")
                .mapToLong(rehearsal::powerW)
                .sum();
    }
}
