package cpms.simulator.replay;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Visit;
import cpms.simulator.replay.Sizing.Curve;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingTest {
    private static final Scheduler USUAL = Scheduler.of(Rules.defaults(), SiteSettings.Defaults.USUAL);

    @ParameterizedTest
    @CsvSource({"4, 50, 2", "4, 50.1, 3", "4, 100, 4", "4, 2, 1", "100, 37, 37", "100, 2, 2", "100, 98.5, 99"})
    void carsWithNoSlackEachNeedACharger(int cars, double targetPct, int chargers) {
        Sizing sizing = size(Collections.nCopies(cars, visit(0, 1, 1)), targetPct);

        assertThat(Curve.values())
                .allSatisfy(curve -> assertThat(sizing.smallest(curve).limitW()).isEqualTo(1000L * chargers));
        assertThat(sizing.isExhaustive()).isEqualTo(cars == 4);
    }

    @Test
    void unknownNeedsTakeAHigherLimit() {
        Sizing sizing = size(List.of(visit(0, 10, 4), visit(1, 2, 1)), 100);

        assertThat(sizing.smallest(Curve.KNOWN).limitW()).isEqualTo(1000);
        assertThat(sizing.smallest(Curve.BOUND).limitW()).isEqualTo(1000);
        assertThat(sizing.smallest(Curve.UNKNOWN).limitW()).isEqualTo(2000);
    }

    @Test
    void aHigherLimitThatIsNotEnoughIsNotHidden() {
        List<Sizing.Trial> trials = List.of(trial(1, 90), trial(2, 99.2), trial(3, 98.9), trial(4, 100));
        Sizing sizing = new Sizing(99, 1000, USUAL, trials);

        assertThat(sizing.smallest(Curve.KNOWN)).isEqualTo(trials.get(1));
        assertThat(sizing.relapses(Curve.KNOWN)).containsExactly(trials.get(2));
    }

    private static Sizing size(List<Visit> visits, double targetPct) {
        return Sizing.of(visits, 1000, targetPct, USUAL, planned -> {});
    }

    private static Sizing.Trial trial(int chargers, double percent) {
        Result result = new Result(new Scorecard(1, 0, 100, percent, chargers, 4, 0, 1), 0);
        return new Sizing.Trial(1000L * chargers, result, result, 100);
    }

    private static Visit visit(int fromHour, int toHour, int needKwh) {
        return new Visit(
                "a",
                Instant.ofEpochSecond(3600L * fromHour),
                Instant.ofEpochSecond(3600L * toHour),
                1000L * needKwh,
                1000);
    }
}
