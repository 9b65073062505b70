package cpms.benchmarks.decision;

import cpms.core.consensus.Exact;
import cpms.core.consensus.Lockstep;
import cpms.core.consensus.Seat;
import cpms.core.scoring.Demand;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** The algorithm alone: every site scores and ranks its cars, the sites agree, and each picks the cars that charge. */
@SuppressWarnings("NullAway.Init") // JMH calls park() first.
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
public class Choosing {
    private final Rules rules = Rules.defaults();

    @Param({"20000", "1000000"})
    public int cars;

    private Group group;
    private GroupSettings settings;
    private Map<String, Ranking> chosen = Map.of();

    @Setup
    public void park() {
        group = Group.of(cars);
        settings = group.settings();
    }

    @Benchmark
    public void choose() {
        Map<String, Long> sharesW = settings.shares().of(settings.limitW());
        List<Seat> seats = new ArrayList<>();
        group.sites()
                .forEach((site, parked) -> seats.add(new Seat(
                        site,
                        rank(parked),
                        settings.limitW(),
                        rules.policy().topScore(),
                        settings.links(),
                        sharesW,
                        0)));
        // A new one each time, since it would remember the answer to the same histograms.
        chosen = Lockstep.play(new Exact(), seats).chosen();
    }

    @TearDown(Level.Iteration)
    public void check() {
        group.check(chosen.values().stream().mapToLong(Ranking::totalW).sum());
    }

    private Ranking rank(List<Group.Car> parked) {
        List<Candidate> candidates = new ArrayList<>(parked.size());
        for (Group.Car car : parked) {
            // They are up to three quarters done, and a third are on.
            Demand demand = new Demand(
                    car.ratedW(),
                    car.needWh() - car.needWh() * (car.id() / 10 % 4) / 4,
                    car.needWh(),
                    SiteSettings.Defaults.USUAL.batteryWh(),
                    car.stay().toSeconds() / rules.slot().toSeconds(),
                    rules.slot(),
                    car.id() % 3 == 0);
            candidates.add(new Candidate(car.id(), car.ratedW(), rules.policy().score(demand), Instant.EPOCH));
        }
        return Ranking.of(candidates);
    }
}
