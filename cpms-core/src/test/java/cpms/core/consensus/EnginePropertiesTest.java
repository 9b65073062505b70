package cpms.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnginePropertiesTest {

    @Property(seed = "1", tries = 2000)
    void noChoicePassesALimit(@ForAll long seed) {
        Case problem = Case.random(seed, 9, 120);
        for (Consensus consensus : Consensus.all()) {
            Map<String, Ranking> chosen = problem.play(consensus).chosen();

            chosen.forEach((site, cars) -> {
                assertThat(cars.totalW())
                        .isLessThanOrEqualTo(problem.siteLimitsW().get(site));
                assertThat(problem.cars().get(site)).containsAll(cars.cars());
            });
            assertThat(totalW(chosen)).as(consensus.name()).isLessThanOrEqualTo(problem.limitW());
        }
    }

    @Property(seed = "2", tries = 1000)
    void exactLeavesNoCarWaitingThatWouldFit(@ForAll long seed) {
        Case problem = Case.random(seed, 9, 120);
        Map<String, Ranking> chosen = problem.play(new Exact()).chosen();

        long idleW = problem.limitW() - totalW(chosen);
        chosen.forEach((site, cars) -> {
            long roomW = Math.min(idleW, problem.siteLimitsW().get(site) - cars.totalW());
            assertThat(problem.cars().get(site)).allMatch(car -> cars.cars().contains(car) || car.ratedW() > roomW);
        });
    }

    /** Whole chargers make this a knapsack problem. Ranking loses at most a car at each limit that binds. */
    @Test
    void smallCasesComeCloseToTheBruteForceOptimum() {
        int cases = 1000;
        Map<String, Double> meanShare = new TreeMap<>();
        Map<String, Integer> optimal = new TreeMap<>();
        for (long seed = 0; seed < cases; seed++) {
            Case problem = Case.random(seed, 3, 11);
            double optimum = problem.optimum();
            double oneCarEach = problem.cars().values().stream()
                    .mapToDouble(cars -> cars.stream()
                            .mapToDouble(car -> Case.value(List.of(car)))
                            .max()
                            .orElse(0))
                    .sum();
            for (Consensus consensus : Consensus.all()) {
                double value = problem.play(consensus).chosen().values().stream()
                        .mapToDouble(cars -> Case.value(cars.cars()))
                        .sum();
                // Cars within one bin are taken as equals, which costs at most the bin's width on each watt.
                double binLoss = consensus instanceof Exact
                        ? optimum / 256
                        : problem.limitW() * problem.policy().topScore() / 729;
                assertThat(value)
                        .as("%s, seed %d", consensus.name(), seed)
                        .isBetween(optimum - oneCarEach - binLoss, optimum + 1e-6);
                meanShare.merge(consensus.name(), (optimum == 0 ? 1 : value / optimum) / cases, Double::sum);
                optimal.merge(consensus.name(), value >= optimum - 1e-6 ? 1 : 0, Integer::sum);
            }
        }
        System.out.printf(
                "Of %d small cases: optimal in %s, mean share of the optimum %s%n", cases, optimal, meanShare);
        assertThat(meanShare.get("exact")).isGreaterThan(0.97).isGreaterThan(meanShare.get("averaging"));
    }

    @Property(seed = "3", tries = 300)
    void withEqualChargersExactIsOptimalToWithinABin(@ForAll long seed) {
        Case mixed = Case.random(seed, 3, 11);
        Map<String, List<Candidate>> cars = new TreeMap<>();
        mixed.cars()
                .forEach((site, list) -> cars.put(
                        site,
                        list.stream()
                                .map(car -> new Candidate(car.id(), 3300, car.score(), car.arrival()))
                                .toList()));
        Case problem = new Case(mixed.graph(), cars, mixed.siteLimitsW(), mixed.limitW() / 2, mixed.policy());

        double value = problem.play(new Exact()).chosen().values().stream()
                .mapToDouble(chosen -> Case.value(chosen.cars()))
                .sum();

        assertThat(value).isGreaterThanOrEqualTo(problem.optimum() * (1 - 1.0 / 256));
    }

    private static long totalW(Map<String, Ranking> chosen) {
        return chosen.values().stream().mapToLong(Ranking::totalW).sum();
    }
}
