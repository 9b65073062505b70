package cpms.benchmarks;

import static java.util.Objects.requireNonNullElse;

import cpms.benchmarks.load.Charger;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.load.Waits;
import cpms.benchmarks.servers.Backend;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(name = "growth", description = "Time and memory at ten times the chargers, the sites and the stored readings.")
final class Growth extends Benchmark {
    private static final Layout USUAL = new Layout(1000, 5);
    private static final long USUAL_READINGS = 1_000_000;
    private static final Duration WATCHED = Duration.ofSeconds(20);

    private record Cost(double readyS, double underControlS, double cores, double p99Ms, long heapMib) {}

    @Override
    void run() throws Exception {
        print("Growth, with a car at each charger and a reading every 10 s");
        Cost usual = show(USUAL, USUAL_READINGS, null);
        show(new Layout(10 * USUAL.chargers(), USUAL.sites()), USUAL_READINGS, usual);
        show(new Layout(USUAL.chargers(), 10 * USUAL.sites()), USUAL_READINGS, usual);
        show(USUAL, 10 * USUAL_READINGS, usual);
    }

    private Cost show(Layout layout, long readings, @Nullable Cost usual) throws Exception {
        print("  %s, %,d readings", layout, readings);
        Cost cost = measure(layout, readings);
        Cost base = requireNonNullElse(usual, cost);
        print(
                "    ready %.1f s (x%.1f), under control %.1f s later (x%.1f), %.2f cores (x%.1f), 99%% within %.0f ms (x%.1f), heap %d MiB (x%.1f)",
                cost.readyS(),
                cost.readyS() / base.readyS(),
                cost.underControlS(),
                cost.underControlS() / base.underControlS(),
                cost.cores(),
                cost.cores() / base.cores(),
                cost.p99Ms(),
                cost.p99Ms() / base.p99Ms(),
                cost.heapMib(),
                (double) cost.heapMib() / base.heapMib());
        return cost;
    }

    private Cost measure(Layout layout, long readings) throws Exception {
        try (Backend backend = new Backend(layout);
                Fleet fleet = new Fleet(layout, backend.port())) {
            fleet.fill();
            backend.store().addReadings(readings, layout.chargers(), Duration.ofHours(1));
            backend.stop();
            double readyS = backend.start();
            double underControlS = fleet.await("under control", Charger::isUnderControl);
            fleet.readEvery(READING_INTERVAL);
            Thread.sleep(WATCHED.toMillis());
            Duration before = backend.cpu().plus(backend.store().cpu());
            Waits.Summary waits = during(WATCHED, fleet.readings());
            Duration cpu = backend.cpu().plus(backend.store().cpu()).minus(before);
            require(fleet.peak() <= 1, "no limit is passed");
            return new Cost(
                    readyS,
                    underControlS,
                    (double) cpu.toMillis() / WATCHED.toMillis(),
                    waits.p99Ms(),
                    backend.liveHeapMib());
        }
    }
}
