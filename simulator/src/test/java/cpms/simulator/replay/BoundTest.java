package cpms.simulator.replay;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.limits.LimitProfile;
import cpms.simulator.measure.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundTest {
    private static final int HOURS = 5;

    @Test
    void foresightServesTheCarThatLeavesFirst() {
        assertThat(Bound.kwh(List.of(visit(0, 2, 1), visit(0, 1, 1)), 1000)).isEqualTo(2);
    }

    @Test
    void noLimitDeliversEveryNeed() {
        assertThat(Bound.kwh(List.of(visit(0, 9000, 3), visit(1, 2, 1)), LimitProfile.MAX_W))
                .isEqualTo(4);
    }

    /** With whole hours, whole kWh and chargers of 1 kW, some best schedule switches only on the hour. */
    @Property(tries = 300, seed = "1")
    void boundIsTheBestOfAllSchedules(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Visit> visits = Stream.generate(() -> random.nextInt(HOURS))
                .limit(random.nextInt(1, 6))
                .map(from -> visit(from, random.nextInt(from + 1, HOURS + 1), random.nextInt(4)))
                .toList();
        int limitKw = random.nextInt(3);
        int[] freeKw = new int[HOURS];
        Arrays.fill(freeKw, limitKw);

        double bestKwh = bestKwh(visits, freeKw);

        assertThat(Bound.kwh(visits, 1000L * limitKw)).isEqualTo(bestKwh);
        assertThat(Bound.kwh(visits, 1000L * limitKw, random.nextInt(1, 6)))
                .as("with merged intervals")
                .isBetween(bestKwh, (double) limitKw * HOURS);
    }

    @Test
    void theLargestChargerForAYearDoesNotOverflow() {
        Visit visit = new Visit("a", hour(0), hour(8760), 5000, 999_999_999_000L);

        assertThat(Bound.kwh(List.of(visit), visit.ratedW())).isEqualTo(5);
    }

    /** Tries every set of hours for the first car, with the best for the others in what is left. */
    private static int bestKwh(List<Visit> visits, int[] freeKw) {
        if (visits.isEmpty()) {
            return 0;
        }
        Visit first = visits.get(0);
        int bestKwh = 0;
        for (long set = 0; set < 1 << HOURS; set++) {
            BitSet hours = BitSet.valueOf(new long[] {set});
            boolean possible = hours.stream()
                    .allMatch(on -> freeKw[on] > 0
                            && !hour(on).isBefore(first.arrival())
                            && hour(on).isBefore(first.departure()));
            if (possible && hours.cardinality() * 1000L <= first.needWh()) {
                int[] leftKw = freeKw.clone();
                hours.stream().forEach(on -> leftKw[on]--);
                bestKwh = Math.max(bestKwh, hours.cardinality() + bestKwh(visits.subList(1, visits.size()), leftKw));
            }
        }
        return bestKwh;
    }

    private static Visit visit(int fromHour, int toHour, int needKwh) {
        return new Visit("a", hour(fromHour), hour(toHour), 1000L * needKwh, 1000);
    }

    private static Instant hour(int hour) {
        return Instant.EPOCH.plus(Duration.ofHours(hour));
    }
}
