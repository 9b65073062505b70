package cpms.simulator.schemes;

import cpms.config.scenarios.Topology;
import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitProfile;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;

/** Random slots, and the measures of a choice. */
final class Problems {
    private Problems() {}

    /** Scores are even between 0 and 1, and the limit is a third of what the cars want, give or take. */
    static Problem random(long seed, int sites, int carsAtEach, List<Long> sizesW, boolean siteLimits) {
        Random random = new Random(seed);
        List<Problem.Site> all = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            List<Candidate> cars = new ArrayList<>();
            for (int car = 0; car < carsAtEach; car++) {
                long ratedW = sizesW.get(random.nextInt(sizesW.size()));
                cars.add(new Candidate((long) site * carsAtEach + car, ratedW, random.nextDouble(), Instant.EPOCH));
            }
            Ranking ranking = Ranking.of(cars);
            all.add(new Problem.Site(
                    "s" + site, ranking, siteLimits ? random.nextLong(ranking.totalW()) : LimitProfile.MAX_W));
        }
        long wantedW = all.stream().mapToLong(site -> site.ranking().totalW()).sum();
        LinkGraph graph =
                Topology.RANDOM.between(all.stream().map(Problem.Site::name).toList(), random);
        return new Problem(all, graph, wantedW / 6 + random.nextLong(wantedW / 3), 1);
    }

    static List<Candidate> cars(Problem problem) {
        return problem.sites().stream()
                .flatMap(site -> site.ranking().cars().stream())
                .toList();
    }

    static double value(Collection<Candidate> chosen) {
        return chosen.stream().mapToDouble(car -> car.score() * car.ratedW()).sum();
    }

    static boolean keepsEveryLimit(Problem problem, Collection<Candidate> chosen) {
        return Ranking.of(chosen).totalW() <= problem.limitW()
                && problem.sites().stream()
                        .allMatch(site -> site.ranking().cars().stream()
                                        .filter(chosen::contains)
                                        .mapToLong(Candidate::ratedW)
                                        .sum()
                                <= site.limitW());
    }
}
