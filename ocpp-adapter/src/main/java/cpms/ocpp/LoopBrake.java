package cpms.ocpp;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Slows something that one charger does over and over. A number of times are free, and more are earned as time passes.
 * Beyond that each is only delayed, so nothing is lost. Thread-safe.
 */
final class LoopBrake {
    private static final Duration EARNS_ONE = Duration.ofSeconds(10);

    /** Far less than a charger waits for an answer. It is real time, since sped-up time stands still meanwhile. */
    private static final long DELAY_MS = 2000;

    private double spent;
    private @Nullable Instant last;

    /** Counts one more, and says whether that is one too many. */
    synchronized boolean isTooOften(Instant at, int free) {
        if (last != null) {
            double earned = (double) Duration.between(last, at).abs().toMillis() / EARNS_ONE.toMillis();
            spent = Math.max(0, spent - earned);
        }
        last = at;
        boolean isTooOften = spent + 1 > free;
        spent += isTooOften ? 0 : 1;
        return isTooOften;
    }

    static CompletableFuture<Boolean> delay() {
        return new CompletableFuture<Boolean>().completeOnTimeout(true, DELAY_MS, TimeUnit.MILLISECONDS);
    }
}
