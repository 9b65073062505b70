package cpms.simulator.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Totals;
import cpms.simulator.measure.Visit;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.visits.MadeUpVisits;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private static final Scheduler USUAL = Scheduler.of(Rules.defaults(), SiteSettings.Defaults.USUAL);

    @Test
    void urgentCarAtAnotherSiteTakesThePowerAtTheBoundary() {
        List<Visit> visits = List.of(visit("a", 0, 600, 12_000), visit("b", 10, 75, 6000));

        assertThat(Replay.of(visits, 6000, USUAL).result())
                .isEqualTo(new Result(new Scorecard(2, 0, 18, 18, 6, 12, 0, 1.5), 100));
    }

    @Test
    void withoutTheNeedsAnUrgentCarGoesUnnoticed() {
        List<Visit> visits = List.of(visit("a", 0, 600, 12_000), visit("b", 10, 75, 6000));

        assertThat(Replay.of(visits, 6000, USUAL.withoutNeeds()).result())
                .isEqualTo(new Result(new Scorecard(2, 0, 18, 12, 6, 12, 0, 0.5), 50));
    }

    @Test
    void aCarPastTheDefaultNeedGivesWayAndThenGoesOnWithSparePower() {
        List<Visit> visits = List.of(visit("a", 0, 600, 30_000), visit("b", 120, 180, 6000));
        Scheduler blind = Scheduler.of(Rules.defaults(), new SiteSettings.Defaults(6000, Duration.ofHours(2), 60_000))
                .withoutNeeds();

        assertThat(Replay.of(visits, 6000, blind).result())
                .isEqualTo(new Result(new Scorecard(2, 0, 36, 36, 6, 12, 0, 1.5), 100));
    }

    @Property(tries = 20, seed = "1")
    void withoutTheNeedsTheFutureChangesNoEarlierChoice(@ForAll long seed) {
        Instant now = START.plus(Duration.ofHours(20));
        List<Visit> visits = madeUp(seed).stream()
                .filter(visit -> visit.arrival().isBefore(now))
                .toList();
        List<Visit> longer = visits.stream()
                .map(car -> car.departure().isAfter(now)
                        ? new Visit(
                                car.site(),
                                car.arrival(),
                                car.departure().plusSeconds(9000),
                                car.needWh(),
                                car.ratedW())
                        : car)
                .toList();

        assertThat(Totals.drawW(Replay.of(longer, 7000, USUAL.withoutNeeds()).traces())
                        .headMap(now))
                .isEqualTo(Totals.drawW(
                                Replay.of(visits, 7000, USUAL.withoutNeeds()).traces())
                        .headMap(now));
    }

    @Test
    void powerThatFallsIdleWithinASlotGoesToAWaitingCar() {
        List<Visit> visits = List.of(visit("a", 1, 14, 400), visit("c", 2, 3, 100), visit("b", 2, 9, 700));

        assertThat(card(visits, 6000, USUAL).deliveredKwh()).isCloseTo(0.8, within(1e-9));
    }

    @Test
    void limitBelowOneChargerDeliversNothing() {
        assertThat(card(List.of(visit("a", 0, 60, 1000)), 5999, USUAL))
                .isEqualTo(new Scorecard(1, 0, 1, 0, 0, 6, 0, 0));
    }

    @Test
    void emptyLogScoresZero() {
        assertThat(card(List.of(), 6000, USUAL)).isEqualTo(new Scorecard(0, 0, 0, 0, 0, 0, 0, 0));
        assertThat(Bound.kwh(List.of(), 6000)).isZero();
    }

    @Test
    void schemeThatIgnoresTheLimitIsShownUp() {
        List<Visit> visits = List.of(visit("a", 0, 600, 6000), visit("a", 5, 600, 3000), visit("a", 5, 9, 0));

        Scorecard card = card(visits, 6000, USUAL.with(Scheme.uncontrolled()));

        assertThat(card.peakKw()).isEqualTo(card.uncontrolledPeakKw()).isEqualTo(12);
        assertThat(card.overshootKwh()).isCloseTo(3, within(1e-9));
    }

    @Property(tries = 25, seed = "1")
    void noRulesPassTheLimitOrTheBound(@ForAll long seed, @ForAll @IntRange(min = 0, max = 25_000) int limitW) {
        List<Visit> visits = madeUp(seed);
        double boundKwh = Bound.kwh(visits, limitW);

        for (Policy policy : Policy.all()) {
            for (Consensus consensus : Consensus.all()) {
                Scheduler scheduler = USUAL.with(Scheme.of(policy, consensus));
                assertThat(List.of(card(visits, limitW, scheduler), card(visits, limitW, scheduler.withoutNeeds())))
                        .allSatisfy(card -> {
                            assertThat(card.overshootKwh()).isZero();
                            assertThat(card.deliveredKwh()).isLessThanOrEqualTo(boundKwh + 1e-6);
                        });
            }
        }
    }

    private static List<Visit> madeUp(long seed) {
        List<Visit> visits = new ArrayList<>();
        for (int charger = 0; charger < 9; charger++) {
            long ratedW = List.of(1400, 3300, 6600).get(charger % 3);
            MadeUpVisits cars =
                    new MadeUpVisits("site" + charger / 3, ratedW, START, ZoneOffset.UTC, 0.2, seed + charger);
            visits.addAll(List.of(cars.next(), cars.next()));
        }
        return visits;
    }

    private static Scorecard card(List<Visit> visits, long limitW, Scheduler scheduler) {
        return Replay.of(visits, limitW, scheduler).result().card();
    }

    private static Visit visit(String site, int fromMinute, int toMinute, long needWh) {
        return new Visit(site, START.plusSeconds(60L * fromMinute), START.plusSeconds(60L * toMinute), needWh, 6000);
    }
}
