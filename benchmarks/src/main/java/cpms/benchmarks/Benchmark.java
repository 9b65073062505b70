package cpms.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Waits;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;

/** What the benchmarks share. Each prints its figures, and fails if a promise was broken: a slow result is no failure. */
abstract class Benchmark implements Callable<Integer> {
    /** How often a charger sends a reading, where it does not flood. */
    static final Duration READING_INTERVAL = Duration.ofSeconds(10);

    private boolean brokeAPromise;

    abstract void run() throws Exception;

    @Override
    public final Integer call() throws Exception {
        run();
        return brokeAPromise ? 1 : 0;
    }

    @FormatMethod
    static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
        System.out.println();
    }

    /** Lets a load run, and gives the waits of that time alone. */
    static Waits.Summary during(Duration time, Waits waits) throws InterruptedException {
        waits.take();
        Thread.sleep(time.toMillis());
        return waits.take();
    }

    final void require(boolean isKept, String promise) {
        if (!isKept) {
            print("  BROKEN: %s", promise);
            brokeAPromise = true;
        }
    }

    final void checkLimit(Fleet fleet) {
        print("  highest draw: %.1f%% of a limit", 100 * fleet.peak());
        require(fleet.peak() <= 1, "no limit is passed");
    }
}
