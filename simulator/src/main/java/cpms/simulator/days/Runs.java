package cpms.simulator.days;

import cpms.config.InputException;
import cpms.config.scenarios.Scenario;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Repeats work on several threads. The n-th run of every job has the same seed, and results are put together in the
 * order of the runs, so the number of threads changes nothing.
 */
public record Runs(int count, long seed, int threads, Watcher watcher) {

    /** Hears how the work goes. */
    public interface Watcher {
        Task begin(String name, long steps);
    }

    /** A piece of work that is being watched. Both of its actions are called on the thread that began it. */
    public record Task(Runnable step, Runnable end) {}

    /** A scenario under a scheme. Each run makes its own scheme, as a consensus remembers its latest work. */
    public record Trial(Scenario scenario, Supplier<Scheme> scheme) {}

    public long firstSeed() {
        return new SplittableRandom(seed).nextLong();
    }

    /** A sample for each trial, in their order. */
    public List<Sample> play(String name, List<Trial> trials) {
        return repeat(name, trials, this::day).stream().map(Sample::new).toList();
    }

    /** For each job, what each run's seed made of it. */
    public <J, R> List<List<R>> repeat(String name, List<J> jobs, BiFunction<J, Long, R> work) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Task task = watcher.begin(name, (long) count * jobs.size());
        try {
            SplittableRandom seeds = new SplittableRandom(seed);
            List<Future<R>> started = new ArrayList<>();
            for (int run = 0; run < count; run++) {
                long itsSeed = seeds.nextLong();
                jobs.forEach(job -> started.add(pool.submit(() -> work.apply(job, itsSeed))));
            }
            List<List<R>> results =
                    Stream.<List<R>>generate(ArrayList::new).limit(jobs.size()).toList();
            for (int i = 0; i < started.size(); i++) {
                results.get(i % jobs.size()).add(await(started.get(i)));
                task.step().run();
            }
            return results;
        } finally {
            pool.shutdownNow();
            task.end().run();
        }
    }

    /** Only the first run is drawn, so the slots of the others need no memory. */
    private Outcome day(Trial trial, long itsSeed) {
        Outcome day = Play.day(trial.scenario(), trial.scheme().get(), itsSeed);
        return itsSeed == firstSeed() ? day : new Outcome(day.measures(), List.of());
    }

    private static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InputException bad ? bad : new IllegalStateException("a run failed", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the runs were interrupted", e);
        }
    }
}
