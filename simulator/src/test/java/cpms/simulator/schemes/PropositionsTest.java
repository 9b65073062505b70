package cpms.simulator.schemes;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.consensus.Averaging;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The paper's two propositions, on the product's averaging. */
class PropositionsTest {
    private static final int SITES = 10;
    private static final int CASES = 30;

    @Test
    void withEqualChargersTheChoiceTendsToTheOptimumAsTheBinsGetFiner() {
        List<Double> meanGaps = Stream.of(1, 3, 5, 7, 12)
                .map(splits -> LongStream.range(0, CASES)
                        .mapToObj(seed -> Problems.random(seed, SITES, 40, List.of(3300L), seed % 2 == 0))
                        .mapToDouble(problem ->
                                1 - Problems.value(averaging(problem, splits)) / Problems.value(best(problem)))
                        .average()
                        .orElseThrow())
                .toList();

        System.out.println("Mean gap with equal chargers after 1, 3, 5, 7 and 12 splits: " + meanGaps);
        assertThat(meanGaps).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(meanGaps.get(0)).isGreaterThan(0.01);
        assertThat(Math.abs(meanGaps.get(4))).isLessThan(1e-12);
    }

    /** Scores in steps of a tenth put many cars of every site in the last bin, which is the case that loses. */
    @Test
    void withMixedChargersTheLossIsAtMostOneCarForEachSite() {
        double mostCarsLost = 0;
        for (long seed = 0; seed < CASES; seed++) {
            Problem problem = withTies(Problems.random(seed, SITES, 200, List.of(1400L, 3300L, 6600L), false));
            List<Candidate> chosen = averaging(problem, 12);
            Set<Candidate> on = Set.copyOf(chosen);
            double firstLeftOutAtEachSite = problem.sites().stream()
                    .flatMap(site -> site.ranking().cars().stream()
                            .filter(car -> !on.contains(car))
                            .limit(1))
                    .mapToDouble(car -> car.score() * car.ratedW())
                    .sum();

            double loss = FractionalOptimum.of(problem) - Problems.value(chosen);

            assertThat(loss).as("seed %d", seed).isBetween(0.0, firstLeftOutAtEachSite);
            mostCarsLost = Math.max(mostCarsLost, SITES * loss / firstLeftOutAtEachSite);
        }
        System.out.println("Most cars lost with mixed chargers at " + SITES + " sites: " + mostCarsLost);
        assertThat(mostCarsLost).as("the cases must come near the bound").isGreaterThan(SITES / 2.0);
    }

    private static Problem withTies(Problem problem) {
        List<Problem.Site> sites = problem.sites().stream()
                .map(site -> new Problem.Site(
                        site.name(),
                        Ranking.of(site.ranking().cars().stream()
                                .map(car -> new Candidate(
                                        car.id(), car.ratedW(), Math.ceil(car.score() * 10) / 10, car.arrival()))
                                .toList()),
                        site.limitW()))
                .toList();
        return new Problem(sites, problem.graph(), problem.limitW(), problem.topScore());
    }

    private static List<Candidate> averaging(Problem problem, int splits) {
        return new Agreeing(new Averaging(splits)).select(problem).cars();
    }

    /** With equal chargers, taking cars in order is the optimum. */
    private static List<Candidate> best(Problem problem) {
        return Knapsack.inOrder(problem).cars();
    }
}
