package cpms.simulator.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.config.scenarios.Day;
import cpms.config.scenarios.Fleet;
import cpms.config.scenarios.Mix;
import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Spread;
import cpms.config.scenarios.Topology;
import cpms.simulator.schemes.Scheme;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlayTest {
    private static final Day DAY = new Day(LocalTime.MIDNIGHT, Duration.ofHours(1));

    /** Two cars want 10 kWh each at 4 kW within three hours. */
    private static Scenario twoCars(long limitW, long siteLimitW) {
        Fleet fleet = new Fleet(
                2,
                Mix.of(new Mix.Kind(4000, 1)),
                Mix.of(new Mix.Kind(20_000, 1)),
                Spread.exactly(30),
                80,
                Spread.exactly(1),
                Spread.exactly(4));
        return new Scenario(
                DAY,
                fleet,
                List.of(new Scenario.Site("only", 1, siteLimitW)),
                Topology.LINE,
                DAY.sample(hours -> 1000),
                DAY.sample(hours -> 1000.0 + limitW));
    }

    @Test
    void aCarStopsAtItsTargetAndTheOtherGetsNothing() {
        Outcome day = Play.day(twoCars(5000, 9000), Scheme.firstCome(), 1);

        assertThat(day.measures())
                .containsEntry(Measure.REQUESTED, 20.0)
                .containsEntry(Measure.DELIVERED, 10.0)
                .containsEntry(Measure.MEAN_SOC, 55.0)
                .containsEntry(Measure.PR80, 50.0)
                .containsEntry(Measure.PR90, 0.0)
                .containsEntry(Measure.UNDER_HALF, 50.0)
                .containsEntry(Measure.STARTS, 0.5)
                .containsEntry(Measure.OVERSHOOT, 0.0);
        assertThat(day.get(Measure.GAP)).as("4 kW of the 5 are used").isCloseTo(20, within(1e-9));
    }

    @Test
    void overshootIsOfTheGroupsLimitOrTheSitesWhicheverIsMore() {
        assertThat(Play.day(twoCars(5000, 9000), Scheme.uncontrolled(), 1).get(Measure.OVERSHOOT))
                .isEqualTo(9);
        assertThat(Play.day(twoCars(9000, 7000), Scheme.uncontrolled(), 1).get(Measure.OVERSHOOT))
                .isEqualTo(3);
    }

    @Test
    void theIntervalIsStudentsForFewRunsAndForMany() {
        assertThat(Estimate.of(1, 2, 3).margin()).isCloseTo(4.303 / Math.sqrt(3), within(1e-9));
        assertThat(Estimate.of(0, 0, 0, 0, 0, 2, 2, 2, 2, 2).margin()).isCloseTo(2.262 / 3, within(1e-3));
        assertThat(Estimate.of(7).margin()).isNaN();
    }
}
