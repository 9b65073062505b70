package cpms.benchmarks;

import cpms.benchmarks.load.Charger;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.load.Waits;
import cpms.benchmarks.servers.Backend;
import cpms.benchmarks.servers.Store;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "restart",
        description = "A restart on a database full of readings, and writing while the old ones are dropped.")
final class Restart extends Benchmark {
    private static final int RESTARTS = 3;
    private static final Duration WATCHED = Duration.ofSeconds(30);

    /** Beyond the usual retention, so that the next start begins to drop them. */
    private static final Duration TOO_OLD = Duration.ofDays(100);

    @Option(names = "--readings")
    private long readings = 10_000_000;

    @Override
    void run() throws Exception {
        Layout layout = new Layout(1000, 1);
        print("Restarts with %s, all with cars, and %,d readings", layout, readings);
        try (Backend backend = new Backend(layout);
                Fleet fleet = new Fleet(layout, backend.port())) {
            fleet.fill();
            Store store = backend.store();
            store.addReadings(readings, layout.chargers(), Duration.ofHours(1));
            print("  %d bytes a reading, with its indexes", store.bytesAReading());
            for (int restart = 0; restart < RESTARTS; restart++) {
                backend.stop();
                print("  ready after a clean stop: %.1f s", backend.start());
            }
            backend.kill();
            print("  ready after kill -9: %.1f s", backend.start());
            fleet.await("under control", Charger::isUnderControl);

            fleet.readEvery(Duration.ofSeconds(1));
            Thread.sleep(WATCHED.toMillis());
            print("  1,000 readings a second: %s", during(WATCHED, fleet.readings()));
            long old = readings / 5;
            store.addReadings(old, layout.chargers(), TOO_OLD);
            while (store.readingsOlderThan(TOO_OLD) == old) {
                Thread.sleep(1000);
            }
            long before = store.readingsOlderThan(TOO_OLD);
            Waits.Summary waits = during(WATCHED, fleet.readings());
            print(
                    "  while %,d old ones a second are dropped: %s",
                    (before - store.readingsOlderThan(TOO_OLD)) / WATCHED.toSeconds(), waits);
            checkLimit(fleet);
        }
    }
}
