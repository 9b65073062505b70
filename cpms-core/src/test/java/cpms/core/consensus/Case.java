package cpms.core.consensus;

import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.Demand;
import cpms.core.scoring.Policy;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One slot's problem: sites with cars and limits, on a connected graph, under one limit. */
record Case(
        LinkGraph graph, Map<String, List<Candidate>> cars, Map<String, Long> siteLimitsW, long limitW, Policy policy) {
    private static final long[] USUAL_W = {1400, 3300, 6600};

    static Case random(long seed, int mostSites, int mostCars) {
        Random random = new Random(seed);
        Policy policy = Policy.all().get(random.nextInt(2));
        boolean usualChargers = random.nextBoolean();
        LinkGraph graph = randomGraph(random, 1 + random.nextInt(mostSites));
        List<String> sites = List.copyOf(graph.members());
        Map<String, List<Candidate>> cars = new TreeMap<>();
        sites.forEach(site -> cars.put(site, new ArrayList<>()));
        long totalW = 0;
        for (int id = random.nextInt(mostCars + 1); id > 0; id--) {
            long ratedW = usualChargers ? USUAL_W[random.nextInt(3)] : 1380 + random.nextInt(21_000);
            Demand demand = new Demand(
                    ratedW,
                    1 + random.nextInt(40_000),
                    40_000,
                    40_000,
                    random.nextInt(60),
                    Duration.ofMinutes(15),
                    random.nextBoolean());
            cars.get(sites.get(random.nextInt(sites.size())))
                    .add(new Candidate(id, ratedW, policy.score(demand), Instant.ofEpochSecond(random.nextInt(3))));
            totalW += ratedW;
        }
        Map<String, Long> siteLimitsW = new TreeMap<>();
        for (String site : sites) {
            siteLimitsW.put(
                    site, random.nextBoolean() ? LimitProfile.MAX_W : random.nextLong(2 * totalW / sites.size() + 1));
        }
        // Round limits are often met exactly, which is where an estimate that is a little off would pass them.
        long limitW = random.nextLong(totalW + 1) / 100 * 100;
        return new Case(graph, cars, siteLimitsW, limitW, policy);
    }

    /** A random tree with a few more links. */
    private static LinkGraph randomGraph(Random random, int size) {
        Map<String, List<String>> links = new TreeMap<>();
        for (int site = 0; site < size; site++) {
            List<String> others = new ArrayList<>();
            for (int link = site == 0 ? 0 : 1 + random.nextInt(2); link > 0; link--) {
                others.add("s" + random.nextInt(site));
            }
            links.put("s" + site, others);
        }
        return new LinkGraph(links);
    }

    static LinkGraph line(int size) {
        Map<String, List<String>> links = new TreeMap<>();
        IntStream.range(0, size).forEach(site -> links.put("s" + site, List.of("s" + (site + 1))));
        return new LinkGraph(links);
    }

    Seat seat(String site) {
        return new Seat(
                site,
                Ranking.of(cars.getOrDefault(site, List.of())),
                siteLimitsW.getOrDefault(site, LimitProfile.MAX_W),
                policy.topScore(),
                graph,
                Shares.equal(graph.members()).of(limitW),
                0);
    }

    Lockstep.Result play(Consensus consensus) {
        return Lockstep.play(consensus, graph.members().stream().map(this::seat).toList());
    }

    /** The objective of equation 1. */
    static double value(Collection<Candidate> chosen) {
        return chosen.stream().mapToDouble(car -> car.score() * car.ratedW()).sum();
    }

    /** The best value of any set of cars that keeps every limit, by trying them all. */
    double optimum() {
        List<String> siteOf = new ArrayList<>();
        List<Candidate> all = new ArrayList<>();
        cars.forEach((site, list) -> list.forEach(car -> {
            siteOf.add(site);
            all.add(car);
        }));
        double best = 0;
        for (int set = 0; set < 1 << all.size(); set++) {
            Map<String, Long> leftW = new HashMap<>(siteLimitsW);
            long totalW = 0;
            double value = 0;
            boolean fits = true;
            for (int i = 0; i < all.size(); i++) {
                if ((set >> i & 1) == 1) {
                    Candidate car = all.get(i);
                    fits &= leftW.merge(siteOf.get(i), -car.ratedW(), Long::sum) >= 0;
                    totalW += car.ratedW();
                    value += car.score() * car.ratedW();
                }
            }
            best = fits && totalW <= limitW ? Math.max(best, value) : best;
        }
        return best;
    }
}
