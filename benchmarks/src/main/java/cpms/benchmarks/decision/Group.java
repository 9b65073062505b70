package cpms.benchmarks.decision;

import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.settings.GroupSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Ten sites in a ring, with varied cars and room for a third of them. The same every time. */
record Group(Map<String, List<Car>> sites) {
    private static final int SITES = 10;
    private static final long[] RATINGS_W = {3_700, 7_400, 11_000, 22_000};

    /** Every car needs at least so long at full power. */
    static final Duration SHORTEST_CHARGE = Duration.ofHours(4);

    /** @param stay how long from now until it leaves */
    record Car(long id, long ratedW, long needWh, Duration stay) {}

    static Group of(int cars) {
        RandomGenerator random = new Random(1);
        Map<String, List<Car>> sites = new TreeMap<>();
        for (int id = 1; id <= cars; id++) {
            long ratedW = RATINGS_W[random.nextInt(RATINGS_W.length)];
            Duration charge = SHORTEST_CHARGE.plusMinutes(random.nextLong(4 * 60));
            Duration slack = Duration.ofMinutes(random.nextLong(16 * 60));
            sites.computeIfAbsent(name(id), site -> new ArrayList<>())
                    .add(new Car(id, ratedW, ratedW * charge.toMinutes() / 60, charge.plus(slack)));
        }
        return new Group(sites);
    }

    GroupSettings settings() {
        Map<String, List<String>> ring = new HashMap<>();
        for (int site = 0; site < SITES; site++) {
            ring.put(name(site), List.of(name(site + 1)));
        }
        long wantedW = sites.values().stream()
                .flatMap(List::stream)
                .mapToLong(Car::ratedW)
                .sum();
        return new GroupSettings(wantedW / 3, Shares.equal(ring.keySet()), new LinkGraph(ring));
    }

    /** Fails unless what was granted keeps to the limit and leaves less than 1% of it idle. */
    void check(long grantedW) {
        long limitW = settings().limitW();
        if (grantedW > limitW || grantedW < 0.99 * limitW) {
            throw new IllegalStateException(grantedW + " W were granted under a limit of " + limitW + " W");
        }
    }

    private static String name(int number) {
        return "s" + number % SITES;
    }
}
