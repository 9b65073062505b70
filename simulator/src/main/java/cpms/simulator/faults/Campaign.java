package cpms.simulator.faults;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs trials side by side. The verdict hangs on the seeds alone, and not on the number of threads. */
public final class Campaign {
    private final long firstSeed;
    private final @Nullable Safeguard without;
    private final Runnable afterEach;

    /** The verdicts that wait for those of earlier seeds. */
    private final Map<Long, Verdict> early = new HashMap<>();

    private Verdict all = Verdict.NONE;
    private long runs;
    private long begun;

    private Campaign(long firstSeed, long runs, @Nullable Safeguard without, Runnable afterEach) {
        this.firstSeed = firstSeed;
        this.runs = runs;
        this.without = without;
        this.afterEach = afterEach;
    }

    /**
     * Runs seeds from {@code firstSeed} up, as far as the first that fails.
     *
     * @param without a safeguard to take out, or null
     * @param afterEach called when a seed has run, by one thread at a time
     */
    public static Verdict run(long firstSeed, long runs, int threads, @Nullable Safeguard without, Runnable afterEach) {
        Campaign campaign = new Campaign(firstSeed, runs, without, afterEach);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Stream.generate(() -> CompletableFuture.runAsync(campaign::work, pool))
                    .limit(threads)
                    .toList()
                    .forEach(CompletableFuture::join);
            return campaign.all;
        } finally {
            pool.shutdown();
        }
    }

    private void work() {
        try {
            for (long run = next(); run >= 0; run = next()) {
                enter(run, Trial.run(firstSeed + run, without));
            }
        } finally {
            stop();
        }
    }

    private synchronized long next() {
        return begun < runs ? begun++ : -1;
    }

    private synchronized void stop() {
        runs = begun;
    }

    private synchronized void enter(long run, Verdict verdict) {
        afterEach.run();
        early.put(run, verdict);
        if (verdict.failure() != null) {
            stop();
        }
        while (all.failure() == null && early.containsKey(all.runs())) {
            all = all.plus(requireNonNull(early.remove(all.runs())));
        }
    }
}
