package cpms.simulator.visits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.config.sessions.LoggedSession;
import cpms.simulator.measure.Visit;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VisitsTest {
    private static final Instant START = Instant.parse("2030-01-01T12:00:00Z");

    @Test
    void sameSeedGivesTheSameCars() {
        assertThat(madeUp(1, 7, 20)).isEqualTo(madeUp(1, 7, 20)).isNotEqualTo(madeUp(1, 8, 20));
    }

    @Test
    void madeUpCarsFitOneChargerAndAllNeedEnergy() {
        List<Visit> visits = madeUp(1, 1, 500);

        assertThat(Seating.of(visits)).hasSize(1);
        assertThat(visits)
                .allMatch(visit -> visit.needWh() > 0 && visit.arrival().isAfter(START));
    }

    @Test
    void moreCarsArriveInTheEveningThanAtNight() {
        Map<Integer, Long> byQuarterOfDay = madeUp(1, 1, 500).stream()
                .collect(Collectors.groupingBy(
                        visit -> visit.arrival().atZone(ZoneOffset.UTC).getHour() / 6, Collectors.counting()));

        assertThat(byQuarterOfDay.get(3)).isGreaterThan(5 * byQuarterOfDay.getOrDefault(0, 0L));
    }

    @Test
    void scaleShrinksStaysAndNeedsAlike() {
        Visit lifelike = madeUp(1, 3, 1).get(0);
        Visit brief = madeUp(0.01, 3, 1).get(0);

        assertThat(staySeconds(brief)).isCloseTo(staySeconds(lifelike) / 100, within(2L));
        assertThat(brief.needWh()).isCloseTo(lifelike.needWh() / 100, within(2L));
    }

    @Test
    void chargerIsFreeAgainAMinuteAfterItsCarLeaves() {
        Visit first = visit("a", 0, 600);
        Visit tooSoon = visit("a", 659, 900);
        Visit inTime = visit("a", 660, 900);
        Visit elsewhere = visit("b", 2000, 2100);

        assertThat(Seating.of(List.of(elsewhere, inTime, tooSoon, first)))
                .containsExactly(
                        new Seating.Bay("a", 1, 6600, List.of(first, inTime)),
                        new Seating.Bay("a", 2, 6600, List.of(tooSoon)),
                        new Seating.Bay("b", 1, 6600, List.of(elsewhere)));
    }

    @Test
    void loggedEnergyIsCappedAtWhatTheChargerCouldHaveGiven() {
        Instant end = START.plus(Duration.ofHours(1));

        assertThat(LoggedVisits.of(List.of(new LoggedSession(null, START, end, 11_000)), 6600))
                .containsExactly(new Visit(LoggedVisits.ONLY_SITE, START, end, 6600, 6600));
    }

    private static Visit visit(String site, int fromSeconds, int toSeconds) {
        return new Visit(site, START.plusSeconds(fromSeconds), START.plusSeconds(toSeconds), 100, 6600);
    }

    private static long staySeconds(Visit visit) {
        return Duration.between(visit.arrival(), visit.departure()).toSeconds();
    }

    private static List<Visit> madeUp(double scale, long seed, int count) {
        return Stream.generate(new MadeUpVisits("a", 6600, START, ZoneOffset.UTC, scale, seed)::next)
                .limit(count)
                .toList();
    }
}
