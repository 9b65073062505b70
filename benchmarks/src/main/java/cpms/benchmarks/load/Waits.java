package cpms.benchmarks.load;

import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.Recorder;

/** Gathers how long answers took. Thread-safe. */
public final class Waits {
    private final Recorder micros = new Recorder(3);

    /** Those of one stretch of time. */
    public record Summary(long count, double medianMs, double p99Ms, double longestMs) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "median %.1f ms, 99%% within %.1f ms, longest %.0f ms, of %,d",
                    medianMs,
                    p99Ms,
                    longestMs,
                    count);
        }
    }

    /** Gives those since the last call. */
    public Summary take() {
        Histogram taken = micros.getIntervalHistogram();
        return new Summary(
                taken.getTotalCount(),
                taken.getValueAtPercentile(50) / 1e3,
                taken.getValueAtPercentile(99) / 1e3,
                taken.getMaxValue() / 1e3);
    }

    public void since(long startNanos) {
        micros.recordValue(Math.max(0, System.nanoTime() - startNanos) / 1000);
    }
}
