package cpms.benchmarks.decision;

import cpms.core.settings.Rules;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * All that ten whole agents do about one slot: they agree, shorten, lend and extend, keep their ledgers, and book and
 * send the plans ahead. Each iteration is the next slot. Together they last less than {@link Group#SHORTEST_CHARGE}, so
 * no car comes, goes or finishes, each of which would cost replans of its own.
 */
@SuppressWarnings("NullAway.Init") // JMH calls park() first.
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 3)
@Measurement(iterations = 6)
public class Planning {
    @Param("20000")
    public int cars;

    private Group group;
    private Agents agents;

    @Setup
    public void park() {
        group = Group.of(cars);
        agents = new Agents(group);
    }

    @Benchmark
    public void plan() {
        agents.runFor(Rules.defaults().slot());
    }

    @TearDown(Level.Iteration)
    public void check() {
        group.check(agents.drawW());
    }
}
