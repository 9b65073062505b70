package cpms.simulator.replay;

import cpms.simulator.measure.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The most energy that any scheduler with foresight could deliver: a maximum flow from the visits to the intervals
 * between one arrival or departure and the next. That scheduler may also run a charger at part of its power.
 *
 * <p>The network grows with the square of how crowded a log is. Past a certain size, neighbouring intervals are
 * therefore merged. That can only raise the result, so it stays a bound.
 */
public final class Bound {
    /** Energy flows in watt-milliseconds, which keeps it whole and the flow exact. */
    private static final long UNITS_PER_WH = Duration.ofHours(1).toMillis();

    private static final long LINKS_ALWAYS_ALLOWED = 500_000;
    private static final long LINKS_FOR_EACH_VISIT = 16;
    private static final int SOURCE = 0;
    private static final int SINK = 1;
    private static final int FIRST_INTERVAL = 2;

    private final List<Visit> visits;
    private final long[] edgesMs;

    private Bound(List<Visit> visits) {
        this.visits = visits;
        edgesMs = visits.stream()
                .flatMap(visit -> Stream.of(visit.arrival(), visit.departure()))
                .mapToLong(Instant::toEpochMilli)
                .sorted()
                .distinct()
                .toArray();
    }

    public static double kwh(List<Visit> visits, long limitW) {
        return kwh(visits, limitW, Math.max(LINKS_ALWAYS_ALLOWED, LINKS_FOR_EACH_VISIT * visits.size()));
    }

    /** With about so many links from visits to intervals at the most. */
    static double kwh(List<Visit> visits, long limitW, long mostLinks) {
        Bound bound = new Bound(visits);
        long links = visits.stream()
                .mapToLong(visit -> bound.edge(visit.departure()) - bound.edge(visit.arrival()))
                .sum();
        return bound.flow(limitW, Math.toIntExact(1 + links / mostLinks)) / (1000.0 * UNITS_PER_WH);
    }

    private double flow(long limitW, int merged) {
        int node = FIRST_INTERVAL + edgesMs.length / merged + 1;
        long visitLinks = visits.stream()
                .mapToLong(visit -> 2 + edge(visit.departure()) / merged - edge(visit.arrival()) / merged)
                .sum();
        FlowNetwork network = new FlowNetwork(node + visits.size(), Math.toIntExact(visitLinks + edgesMs.length));
        long[] risesW = new long[edgesMs.length];
        for (Visit visit : visits) {
            network.connect(SOURCE, node, Math.multiplyExact(visit.needWh(), UNITS_PER_WH));
            int from = edge(visit.arrival());
            int last = edge(visit.departure());
            risesW[from] += visit.ratedW();
            risesW[last] -= visit.ratedW();
            while (from < last) {
                int to = Math.min(last, (from / merged + 1) * merged);
                network.connect(node, FIRST_INTERVAL + from / merged, energy(visit.ratedW(), from, to));
                from = to;
            }
            node++;
        }
        long presentW = 0;
        for (int i = 0; i + 1 < edgesMs.length; i++) {
            presentW += risesW[i];
            network.connect(FIRST_INTERVAL + i / merged, SINK, energy(Math.min(limitW, presentW), i, i + 1));
        }
        return network.maximumFlow(SOURCE, SINK);
    }

    private int edge(Instant time) {
        return Arrays.binarySearch(edgesMs, time.toEpochMilli());
    }

    /** What does not fit in a long is far more than any need. */
    private long energy(long powerW, int fromEdge, int toEdge) {
        long ms = edgesMs[toEdge] - edgesMs[fromEdge];
        return powerW > Long.MAX_VALUE / ms ? Long.MAX_VALUE : powerW * ms;
    }
}
