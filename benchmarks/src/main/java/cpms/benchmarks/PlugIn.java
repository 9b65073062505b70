package cpms.benchmarks;

import cpms.benchmarks.load.Charger;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.servers.Backend;
import java.time.Duration;
import java.util.Random;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "plug-in",
        description = "From a car's plugging in at a full site until its profile reaches the charger.")
final class PlugIn extends Benchmark {
    /** A car leaves, and half of this later the next one comes. */
    private static final Duration TURNOVER = Duration.ofMillis(400);

    @Option(names = "--chargers")
    private int chargers = 1000;

    @Option(names = "--warm-up")
    private Duration warmUp = Duration.ofSeconds(40);

    @Option(names = "--duration")
    private Duration duration = Duration.ofMinutes(2);

    private final Random random = new Random(1);

    @Override
    void run() throws Exception {
        Layout layout = new Layout(chargers, 1);
        print("Cars come and go at %s, with room for half", layout);
        try (Backend backend = new Backend(layout);
                Fleet fleet = new Fleet(layout, backend.port())) {
            fleet.fill();
            fleet.readEvery(READING_INTERVAL);
            changeCars(fleet, warmUp);
            fleet.plugIns().take();
            changeCars(fleet, duration);
            fleet.await("given a plan", Charger::isUnderControl);
            print("  until the profile has come: %s", fleet.plugIns().take());
            checkLimit(fleet);
        }
    }

    private void changeCars(Fleet fleet, Duration time) throws InterruptedException {
        for (long car = 0; car < time.dividedBy(TURNOVER); car++) {
            Charger charger;
            do {
                charger = fleet.chargers().get(random.nextInt(chargers));
            } while (!charger.isUnderControl());
            charger.unplug();
            Thread.sleep(TURNOVER.toMillis() / 2);
            charger.plugIn();
            Thread.sleep(TURNOVER.toMillis() / 2);
        }
    }
}
