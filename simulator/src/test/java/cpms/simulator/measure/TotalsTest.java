package cpms.simulator.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.core.limits.LimitProfile;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TotalsTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void handoverWithinOneInstantShowsNoPeak() {
        Trace starting = recorder(1, 7000, 2, 0).until(hour(3));
        Trace stopping = recorder(0, 7000, 1, 0).until(hour(3));

        assertThat(Totals.of(List.of(starting, stopping), 7000)).isEqualTo(new Totals(14_000, 7000, 0, 2));
    }

    @Test
    void overlapOfOneMillisecondIsSeen() {
        Trace first = new Trace(START, hour(1).plusMillis(1), 3600, List.of());
        Trace second = new Trace(hour(1), hour(2), 3600, List.of());

        Totals totals = Totals.of(List.of(first, second), 3600);

        assertThat(totals.peakW()).isEqualTo(7200);
        assertThat(totals.overshootWh()).isCloseTo(0.001, within(1e-9));
    }

    @Test
    void drawThatLastsNoTimeIsNoStart() {
        assertThat(recorder(1, 7000, 1, 0).until(hour(2)).steps()).isEmpty();
        assertThat(recorder(0, 7000, 1, 0, 1, 7000).until(hour(2)).starts()).isEqualTo(1);
    }

    @Test
    void overshootFollowsALimitThatChangesUnderASteadyDraw() {
        LimitProfile limit =
                new LimitProfile(List.of(new LimitProfile.Point(hour(1), 4000), new LimitProfile.Point(hour(3), 9000)));

        Totals totals = Totals.of(List.of(recorder(0, 7000).until(hour(4))), limit, 6000);

        assertThat(totals.overshootWh()).isEqualTo(1000 + 2 * 3000);
    }

    @Test
    void foldingOldStepsChangesNoTotal() {
        TraceRecorder recorder = recorder(0, 7000, 2, 0, 3, 5000, 5, 0);
        Totals whole = Totals.of(List.of(recorder.until(hour(6))), 6000);

        Totals folded = Totals.NONE;
        for (int cut : new int[] {1, 3, 6}) {
            folded = folded.then(Totals.of(List.of(recorder.takeUntil(hour(cut))), 6000));
        }

        assertThat(folded).isEqualTo(whole).isEqualTo(new Totals(24_000, 7000, 2000, 2));
        assertThat(recorder.until(hour(7)).steps()).isEmpty();
    }

    @Test
    void scorecardCapsNeedsAndLetsUncontrolledCarsStopWhenFull() {
        List<Visit> visits = List.of(
                new Visit("a", hour(0), hour(9), 7000, 7000),
                new Visit("a", hour(1), hour(2), 50_000, 7000),
                new Visit("b", hour(1), hour(9), 1000, 2000));

        Scorecard card = Scorecard.of(visits, new Totals(12_000, 7000, 500, 6)).withSkipped(4);

        assertThat(card).isEqualTo(new Scorecard(3, 4, 15, 12, 7, 9, 0.5, 2));
    }

    /** Takes pairs of an hour and a power. */
    private static TraceRecorder recorder(int... changes) {
        TraceRecorder recorder = new TraceRecorder(START);
        for (int i = 0; i < changes.length; i += 2) {
            recorder.record(hour(changes[i]), changes[i + 1]);
        }
        return recorder;
    }

    private static Instant hour(int hour) {
        return START.plus(Duration.ofHours(hour));
    }
}
