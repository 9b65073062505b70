package cpms.benchmarks;

import cpms.benchmarks.load.Charger;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.servers.Backend;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "crowd",
        description = "Many chargers with a reading every 10 s: waits and heap, and then all reconnect at once.")
final class Crowd extends Benchmark {
    private static final int HEAP_SAMPLES = 3;

    @Option(names = "--chargers")
    private int chargers = 15_000;

    @Option(names = "--sites")
    private int sites = 15;

    @Option(names = "--warm-up")
    private Duration warmUp = Duration.ofMinutes(1);

    @Option(names = "--duration")
    private Duration duration = Duration.ofMinutes(30);

    @Override
    void run() throws Exception {
        Layout layout = new Layout(chargers, sites);
        print("A crowd of %s, each with a car and a reading every 10 s", layout);
        try (Backend backend = new Backend(layout);
                Fleet fleet = new Fleet(layout, backend.port())) {
            print("  all adopted after %.1f s", fleet.await("under control", Charger::isUnderControl));
            fleet.fill();
            fleet.readEvery(READING_INTERVAL);
            Thread.sleep(warmUp.toMillis());
            soak(backend, fleet);

            fleet.hangUp();
            print("  all reconnect: under control after %.1f s", fleet.await("under control", Charger::isUnderControl));

            backend.kill();
            fleet.await("cut off", charger -> !charger.isConnected());
            double readyS = backend.start();
            print(
                    "  kill -9: ready after %.1f s, and all under control %.1f s later",
                    readyS, fleet.await("under control", Charger::isUnderControl));
            checkLimit(fleet);
        }
    }

    /** The pauses of the collections that measure the heap count among the waits. */
    private void soak(Backend backend, Fleet fleet) throws Exception {
        List<Long> heapsMib = new ArrayList<>(List.of(backend.liveHeapMib()));
        Thread.sleep(READING_INTERVAL.toMillis());
        Duration cpu = backend.cpu().plus(backend.store().cpu());
        fleet.readings().take();
        for (int sample = 1; sample < HEAP_SAMPLES; sample++) {
            Thread.sleep(duration.dividedBy(HEAP_SAMPLES).toMillis());
            heapsMib.add(backend.liveHeapMib());
        }
        Thread.sleep(duration.dividedBy(HEAP_SAMPLES).toMillis());
        print("  over %d s: %s", duration.toSeconds(), fleet.readings().take());
        print(
                "  CPU of cpms and PostgreSQL: %.2f cores",
                (double) backend.cpu().plus(backend.store().cpu()).minus(cpu).toMillis() / duration.toMillis());
        heapsMib.add(backend.liveHeapMib());
        print("  live heap, from start to end: %s MiB", heapsMib);
    }
}
