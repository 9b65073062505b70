package cpms.server.endtoend;

import cpms.simulator.chargers.SimulatedCharger;
import cpms.simulator.measure.Totals;
import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A meter on the supply of some chargers. It reads their true draw every 50 ms, and asks no backend. */
public final class Meter implements AutoCloseable {
    private static final long PERIOD_MS = 50;

    private final List<SimulatedCharger> chargers;
    private final NavigableMap<Instant, Long> samplesW = new ConcurrentSkipListMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    public Meter(List<SimulatedCharger> chargers) {
        this.chargers = List.copyOf(chargers);
        var unused = timer.scheduleAtFixedRate(
                () -> samplesW.put(Instant.now(), powerW()), 0, PERIOD_MS, TimeUnit.MILLISECONDS);
    }

    /** Reads until two passes agree, since a single one could count power twice while it changes hands. */
    public long powerW() {
        List<Long> before;
        List<Long> after = pass();
        do {
            before = after;
            after = pass();
        } while (!after.equals(before));
        return after.stream().mapToLong(Long::longValue).sum();
    }

    /** The samples from a time on, in watts. */
    public LongSummaryStatistics since(Instant start) {
        return samplesW.tailMap(start).values().stream()
                .mapToLong(Long::longValue)
                .summaryStatistics();
    }

    /** The highest draw so far. It takes in the chargers' exact traces, so a peak between two samples counts too. */
    public long peakW() {
        long exactW = Totals.of(chargers.stream().map(SimulatedCharger::trace).toList())
                .peakW();
        return Math.max(exactW, since(Instant.MIN).getMax());
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private List<Long> pass() {
        return chargers.stream().map(SimulatedCharger::powerW).toList();
    }
}
