package cpms.simulator.studies;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.simulator.days.Measure;
import cpms.simulator.days.Play;
import cpms.simulator.days.Runs;
import cpms.simulator.days.Sample;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.schemes.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The figures that docs/studies.md stands on, from a few runs of each case. */
class ClaimsTest {
    private static final Runs.Watcher NOBODY = (name, steps) -> new Runs.Task(() -> {}, () -> {});
    private static final Runs RUNS = new Runs(3, 1, 2, NOBODY);

    @Test
    void asPublishedAllButThreeCellsOfTablesOneAndTwoAreWithinThreePoints() {
        List<String> far = new ArrayList<>();
        for (ValleyCase row : ValleyCase.ALL) {
            Sample sample = play(row.scenario(), Scheme::asPublished);

            assertThat(sample.mean(Measure.GAP)).isBetween(0.0, 0.4);
            assertThat(sample.mean(Measure.OVERSHOOT)).isZero();
            row.published().forEach((measure, value) -> {
                if (Math.abs(sample.mean(measure) - value) > 3) {
                    far.add(row.penetration() + "% to " + row.targetSoc() + ": " + measure);
                }
            });
        }
        assertThat(far).containsExactly("100% to 80: PR80", "50% to 100: PR100", "100% to 100: PR70");
    }

    @Test
    void theDefaultsFillMoreCarsWithFewerStartsAndASmallerGap() {
        Sample half = play(Scenarios.valley(50, 100, 100, Topology.RANDOM), Scheme::byDefault);
        Sample overloaded = play(Scenarios.valley(100, 80, 100, Topology.RANDOM), Scheme::byDefault);

        assertThat(half.mean(Measure.PR100)).isGreaterThanOrEqualTo(90);
        assertThat(overloaded.mean(Measure.PR80)).isGreaterThanOrEqualTo(55);
        assertThat(overloaded.mean(Measure.UNDER_HALF)).isLessThan(0.5);
        for (Sample sample : List.of(half, overloaded)) {
            assertThat(sample.mean(Measure.GAP)).isBetween(0.0, 0.05);
            assertThat(sample.mean(Measure.STARTS)).isLessThanOrEqualTo(1.8);
            assertThat(sample.mean(Measure.OVERSHOOT)).isZero();
        }
    }

    @Test
    void inThePapersOwnCaseExactTakesUnderATenthOfItsRounds() {
        Scenario crowd = Scenarios.crowd(Messages.PUBLISHED_SITES, Messages.PUBLISHED_CARS_AT_EACH, Topology.RANDOM);
        Scheme scheme = Scheme.byDefault();

        Traffic traffic =
                scheme.selector().select(Play.firstSlot(crowd, scheme, 1)).traffic();

        assertThat(traffic.rounds()).isBetween(2L, 42L);
    }

    @Test
    void aSeedGivesTheSameResultOnAnyNumberOfThreadsAndAnotherSeedDoesNot() {
        Scenario scenario = Scenarios.valley(2, 80, 50, Topology.RANDOM);
        BiFunction<Long, Integer, Findings> study = (seed, threads) ->
                OneScenario.study(scenario, Scheme::byDefault, false, new Runs(6, seed, threads, NOBODY));

        assertThat(study.apply(7L, 1)).isEqualTo(study.apply(7L, 5)).isNotEqualTo(study.apply(8L, 1));
    }

    private static Sample play(Scenario scenario, Supplier<Scheme> scheme) {
        return RUNS.play("", List.of(new Runs.Trial(scenario, scheme))).get(0);
    }
}
