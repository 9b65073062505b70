package cpms.simulator.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Visit;
import cpms.simulator.visits.MadeUpVisits;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void urgentCarAtAnotherSiteTakesThePowerAtTheBoundary() {
        List<Visit> visits = List.of(visit("a", 0, 600, 12_000), visit("b", 10, 75, 6000));

        assertThat(Replay.run(visits, 6000, Rules.defaults())).isEqualTo(new Scorecard(2, 0, 18, 18, 6, 12, 0, 1.5));
    }

    @Test
    void powerThatFallsIdleWithinASlotGoesToAWaitingCar() {
        List<Visit> visits = List.of(visit("a", 1, 14, 400), visit("b", 2, 9, 700));

        assertThat(Replay.run(visits, 6000, Rules.defaults()).deliveredKwh()).isCloseTo(0.8, within(1e-9));
    }

    @Test
    void limitBelowOneChargerDeliversNothing() {
        assertThat(Replay.run(List.of(visit("a", 0, 60, 1000)), 5999, Rules.defaults()))
                .isEqualTo(new Scorecard(1, 0, 1, 0, 0, 6, 0, 0));
    }

    @Test
    void emptyLogScoresZero() {
        assertThat(Replay.run(List.of(), 6000, Rules.defaults())).isEqualTo(new Scorecard(0, 0, 0, 0, 0, 0, 0, 0));
        assertThat(Bound.kwh(List.of(), 6000)).isZero();
    }

    @Test
    void chooserThatIgnoresTheLimitIsShownUp() {
        Chooser everyone = new Chooser() {
            @Override
            public Set<Integer> forSlot(List<Car> cars, long limitW, Instant now) {
                return cars.stream().map(Car::id).collect(Collectors.toSet());
            }

            @Override
            public Set<Integer> forIdlePower(List<Car> waiting, long idleW, Instant now) {
                return forSlot(waiting, idleW, now);
            }
        };
        List<Visit> visits = List.of(visit("a", 0, 600, 6000), visit("a", 0, 600, 3000), visit("a", 5, 9, 0));

        Scorecard card = Replay.run(visits, 6000, Duration.ofMinutes(15), everyone);

        assertThat(card.peakKw()).isEqualTo(card.uncontrolledPeakKw()).isEqualTo(12);
        assertThat(card.overshootKwh()).isCloseTo(3, within(1e-9));
    }

    @Property(tries = 40, seed = "1")
    void noRulesPassTheLimitOrTheBound(@ForAll long seed, @ForAll @IntRange(min = 0, max = 25_000) int limitW) {
        List<Visit> visits = new ArrayList<>();
        for (int charger = 0; charger < 9; charger++) {
            long ratedW = List.of(1400, 3300, 6600).get(charger % 3);
            MadeUpVisits cars =
                    new MadeUpVisits("site" + charger / 3, ratedW, START, ZoneOffset.UTC, 0.2, seed + charger);
            visits.addAll(List.of(cars.next(), cars.next()));
        }
        double boundKwh = Bound.kwh(visits, limitW);
        Rules usual = Rules.defaults();

        for (Policy policy : Policy.all()) {
            for (Consensus consensus : Consensus.all()) {
                Scorecard card = Replay.run(visits, limitW, new Rules(usual.slot(), usual.settle(), policy, consensus));

                assertThat(card.overshootKwh()).isZero();
                assertThat(card.deliveredKwh()).isLessThanOrEqualTo(boundKwh + 1e-6);
            }
        }
    }

    private static Visit visit(String site, int fromMinute, int toMinute, long needWh) {
        return new Visit(site, START.plusSeconds(60L * fromMinute), START.plusSeconds(60L * toMinute), needWh, 6000);
    }
}
