package cpms.simulator.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.core.group.LinkGraph;
import cpms.core.scoring.Demand;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BaselinesTest {
    private static final List<Long> SIZES_W = List.of(1400L, 3300L, 6600L);

    @Test
    void theCentralOptimumEqualsBruteForceAndStaysUnderTheFractionalOne() {
        int betterThanInOrder = 0;
        for (long seed = 0; seed < 150; seed++) {
            Problem problem = Problems.random(seed, 2, 5, SIZES_W, seed % 2 == 0);
            List<Candidate> cars = Problems.cars(problem);
            double optimum = IntStream.range(0, 1 << cars.size())
                    .mapToObj(set -> IntStream.range(0, cars.size())
                            .filter(i -> (set >> i & 1) == 1)
                            .mapToObj(cars::get)
                            .toList())
                    .filter(chosen -> Problems.keepsEveryLimit(problem, chosen))
                    .mapToDouble(Problems::value)
                    .max()
                    .orElseThrow();

            List<Candidate> chosen = Knapsack.best(problem).cars();

            assertThat(Problems.keepsEveryLimit(problem, chosen))
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(Problems.value(chosen)).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
            assertThat(FractionalOptimum.of(problem)).as("seed %d", seed).isGreaterThan(optimum - 1e-6);
            betterThanInOrder +=
                    optimum > Problems.value(Knapsack.inOrder(problem).cars()) + 1e-6 ? 1 : 0;
        }
        assertThat(betterThanInOrder).isPositive();
    }

    @Test
    void theFractionalOptimumFillsEachLimitWithPartOfACar() {
        Problem problem = new Problem(
                List.of(site("a", 4000, car(1, 3000, 3), car(2, 3000, 2)), site("b", 9000, car(3, 3000, 1))),
                new LinkGraph(Map.of("a", List.of("b"), "b", List.of())),
                4500,
                3);

        assertThat(FractionalOptimum.of(problem)).isEqualTo(3 * 3000 + 2 * 1000 + 500);
    }

    @Test
    void firstComeGoesByArrivalAndEarliestDepartureByDeparture() {
        assertThat(choiceOf(Scheme.firstCome())).containsExactly(0L);
        assertThat(choiceOf(Scheme.earliestDeparture())).containsExactly(1L);
        assertThat(choiceOf(Scheme.uncontrolled())).containsExactlyInAnyOrder(0L, 1L, 2L);
    }

    @Test
    void admmComesNearTheOptimumButDoesNotAlwaysKeepTheLimits() {
        int passed = 0;
        for (long seed = 0; seed < 10; seed++) {
            Problem problem = Problems.random(seed, 5, 400, SIZES_W, seed % 2 == 0);

            Set<Candidate> chosen = Set.copyOf(new Admm().select(problem).cars());

            assertThat(Problems.value(chosen) / FractionalOptimum.of(problem))
                    .as("seed %d", seed)
                    .isBetween(0.97, 1.03);
            passed += Problems.keepsEveryLimit(problem, chosen) ? 0 : 1;
        }
        assertThat(passed).isPositive();
    }

    /** Three cars come in turn, with room for one. The second leaves first. */
    private static List<Long> choiceOf(Scheme scheme) {
        List<Integer> slotsLeft = List.of(9, 2, 5);
        Candidate[] cars = IntStream.range(0, 3)
                .mapToObj(id -> new Candidate(
                        id,
                        3000,
                        scheme.policy()
                                .score(new Demand(
                                        3000, 900, 900, 9000, slotsLeft.get(id), Duration.ofMinutes(15), false)),
                        Instant.ofEpochSecond(id)))
                .toArray(Candidate[]::new);
        Problem problem = new Problem(List.of(site("a", 9000, cars)), new LinkGraph(Map.of("a", List.of())), 3000, 1);
        return scheme.selector().select(problem).cars().stream()
                .map(Candidate::id)
                .toList();
    }

    private static Problem.Site site(String name, long limitW, Candidate... cars) {
        return new Problem.Site(name, Ranking.of(List.of(cars)), limitW);
    }

    private static Candidate car(long id, long ratedW, double score) {
        return new Candidate(id, ratedW, score, Instant.EPOCH);
    }
}
