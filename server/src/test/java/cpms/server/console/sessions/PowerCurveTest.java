package cpms.server.console.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Sample;
import cpms.server.console.frame.Chart.Step;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PowerCurveTest {
    @Test
    void powerThatWasMeasuredIsDrawnAsItIsWithAGapWhereTheChargerFellSilent() {
        PowerCurve curve =
                curve(sample(0, 0L, 7000L), sample(60, 500L, null), sample(120, 900L, 3000L), sample(9000, 900L, 0L));

        assertThat(curve.isFromEnergy()).isFalse();
        assertThat(curve.steps())
                .containsExactly(new Step(0, 7000L), new Step(120, 3000L), new Step(3720, null), new Step(9000, 0L));
    }

    @Test
    void withNoPowerItComesFromEnergyAndNeitherRoundingNorAJumpNorAResetMakesASpike() {
        PowerCurve curve = curve(
                sample(0, 1000L, null),
                sample(1, 1010L, null),
                sample(60, 1100L, null),
                sample(120, 900_000L, null),
                sample(180, 0L, null),
                sample(240, 50L, null));

        assertThat(curve.isFromEnergy()).isTrue();
        assertThat(curve.steps())
                .containsExactly(
                        new Step(0, 6000L),
                        new Step(60, null),
                        new Step(120, null),
                        new Step(180, 3000L),
                        new Step(240, null));
    }

    @Test
    void aPowerOfZeroIsBelievedOnlyWhileTheRegisterStandsStill() {
        assertThat(curve(sample(0, 0L, 0L), sample(60, 100L, 0L)).peakW()).isEqualTo(6000);
        assertThat(curve(sample(0, 0L, 0L), sample(60, 0L, 0L)).isFromEnergy()).isFalse();
    }

    @Test
    void oneReadingOfEnergyMakesNoCurve() {
        assertThat(curve(sample(0, 1000L, null)).steps()).isEmpty();
    }

    @Test
    void aMonthOfReadingsIsThinnedAndKeepsItsOnePeakAndItsOnePause() {
        Sample[] month = IntStream.range(0, 43_200)
                .mapToObj(minute -> sample(minute * 60L, null, 3000L + minute % 7))
                .toArray(Sample[]::new);
        month[20_001] = sample(20_001 * 60, null, 11_000L);
        month[30_003] = sample(30_003 * 60, null, 0L);

        assertThat(curve(month).steps())
                .hasSizeLessThanOrEqualTo(4 * PowerCurve.COLUMNS)
                .isSortedAccordingTo(Comparator.comparingLong(Step::at))
                .contains(new Step(20_001 * 60, 11_000L), new Step(30_003 * 60, 0L));
    }

    private static PowerCurve curve(Sample... samples) {
        return PowerCurve.of(List.of(samples), samples[samples.length - 1].at());
    }

    private static Sample sample(long second, @Nullable Long registerWh, @Nullable Long powerW) {
        return new Sample(Instant.ofEpochSecond(second), registerWh, powerW);
    }
}
