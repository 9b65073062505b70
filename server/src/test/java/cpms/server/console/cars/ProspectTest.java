package cpms.server.console.cars;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.core.effects.Reason;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A car that takes 10 kW, and leaves in four hours. */
class ProspectTest {
    private static final Instant NOW = Instant.parse("2030-01-14T16:00:00Z");

    @Test
    void itIsReadyWhenItsTurnsHaveGivenItsNeed() {
        assertThat(Prospect.of(lacking(15_000), List.of(hours(0, 1), hours(2, 3)), false, NOW))
                .isEqualTo(new Prospect(Prospect.Verdict.ON_TIME, NOW.plus(Duration.ofMinutes(150)), 0));
    }

    @Test
    void turnsAfterItHasLeftDoNotCount() {
        assertThat(Prospect.of(lacking(20_000), List.of(hours(3, 5)), false, NOW))
                .isEqualTo(new Prospect(Prospect.Verdict.AT_RISK, NOW.plus(Duration.ofHours(5)), 10_000));
    }

    @Test
    void aCarThatCountsOnUnbookedTurnsIsAtRiskOnceTheyWouldTakeHalfOfItsTime() {
        assertThat(Prospect.of(lacking(20_000), List.of(), true, NOW).verdict()).isEqualTo(Prospect.Verdict.UNPLANNED);
        assertThat(Prospect.of(lacking(21_000), List.of(), true, NOW).verdict()).isEqualTo(Prospect.Verdict.AT_RISK);
    }

    @Test
    void aShortfallThatLoansCouldLessenIsARange() {
        Prospect prospect = Prospect.of(lacking(50_000), List.of(hours(0, 1)), true, NOW);

        assertThat(prospect.shortfall(40_000)).isEqualTo("40\u00a0kWh short");
        assertThat(prospect.shortfall(10_000)).isEqualTo("10 to 40\u00a0kWh short");
        assertThat(prospect.shortfall(0)).isEqualTo("Up to 40\u00a0kWh short");
    }

    private static SiteView.CarView lacking(long wattHours) {
        Session session = new Session(1, new OutletId("A", 1), "1", null, NOW, null, Meter.startingAt(0L), null);
        Need need = new Need(wattHours, NOW.plus(Duration.ofHours(4)));
        return new SiteView.CarView(session, need, Reason.WAITING, wattHours, 10_000, false, SiteView.Pause.NONE);
    }

    private static Stretch hours(int from, int to) {
        return new Stretch(NOW.plus(Duration.ofHours(from)), NOW.plus(Duration.ofHours(to)));
    }
}
