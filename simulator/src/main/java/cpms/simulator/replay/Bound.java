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
 */
public final class Bound {

    /** Energy flows in watt-milliseconds, which keeps it whole and the flow exact. */
    private static final long UNITS_PER_WH = Duration.ofHours(1).toMillis();

    private static final int SOURCE = 0;
    private static final int SINK = 1;
    private static final int FIRST_INTERVAL = 2;

    private Bound() {}

    public static double kwh(List<Visit> visits, long limitW) {
        long[] edgesMs = visits.stream()
                .flatMap(visit -> Stream.of(visit.arrival(), visit.departure()))
                .mapToLong(Instant::toEpochMilli)
                .sorted()
                .distinct()
                .toArray();
        long[] presentW = new long[edgesMs.length];
        int node = FIRST_INTERVAL + edgesMs.length;
        FlowNetwork network = new FlowNetwork(node + visits.size());

        for (Visit visit : visits) {
            network.connect(SOURCE, node, Math.multiplyExact(visit.needWh(), UNITS_PER_WH));
            int first = Arrays.binarySearch(edgesMs, visit.arrival().toEpochMilli());
            for (int i = first; edgesMs[i] < visit.departure().toEpochMilli(); i++) {
                network.connect(node, FIRST_INTERVAL + i, energy(visit.ratedW(), edgesMs, i));
                presentW[i] += visit.ratedW();
            }
            node++;
        }
        for (int i = 0; i + 1 < edgesMs.length; i++) {
            network.connect(FIRST_INTERVAL + i, SINK, energy(Math.min(limitW, presentW[i]), edgesMs, i));
        }
        return network.maximumFlow(SOURCE, SINK) / (1000.0 * UNITS_PER_WH);
    }

    private static long energy(long powerW, long[] edgesMs, int interval) {
        return Math.multiplyExact(powerW, edgesMs[interval + 1] - edgesMs[interval]);
    }
}
