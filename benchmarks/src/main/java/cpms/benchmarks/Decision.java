package cpms.benchmarks;

import cpms.benchmarks.decision.Choosing;
import cpms.benchmarks.decision.Planning;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;

@Command(
        name = "decision",
        description = "One slot's decision at 10 sites, by JMH: the algorithm alone, and whole agents.")
final class Decision extends Benchmark {
    @Override
    void run() {
        print("One slot at 10 sites, on one thread, with room for a third of the cars");
        measure(Choosing.class, "scoring, ranking, agreeing and choosing");
        measure(Planning.class, "whole agents, with their ledgers, loans and plans");
    }

    private void measure(Class<?> benchmark, String what) {
        Options options = new OptionsBuilder()
                .include(benchmark.getName())
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseSerialGC")
                .timeUnit(TimeUnit.MILLISECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            for (RunResult run : new Runner(options).run()) {
                Result<?> time = run.getPrimaryResult();
                print(
                        "  %,d cars, %s: %,.1f ms (from %,.1f to %,.1f)",
                        Integer.parseInt(run.getParams().getParam("cars")),
                        what,
                        time.getScore(),
                        time.getStatistics().getMin(),
                        time.getStatistics().getMax());
            }
        } catch (RunnerException e) {
            throw new IllegalStateException("the benchmark failed, or its decision did not match the limit", e);
        }
    }
}
