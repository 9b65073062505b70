package cpms.ocpp.commands;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ScheduleTest {
    private static final Instant ORIGIN = Instant.parse("2026-03-10T10:00:00Z");

    @Property(seed = "20260310", tries = 500)
    void isNeverOnOutsideTheStretchesAndEndsInZero(
            @ForAll @Size(max = 12) Set<@IntRange(max = 300) Integer> edges,
            @ForAll @IntRange(max = 200_000) int nowMs,
            @ForAll @IntRange(min = 1, max = 14) int maxPeriods) {
        List<Instant> times =
                edges.stream().sorted().map(edge -> ORIGIN.plusSeconds(edge)).toList();
        List<Stretch> stretches = IntStream.range(0, times.size() / 2)
                .mapToObj(i -> new Stretch(times.get(2 * i), times.get(2 * i + 1)))
                .toList();
        Instant now = ORIGIN.plusMillis(nowMs);

        Optional<Schedule> schedule = Schedule.of(stretches, Duration.ofMinutes(1), now, maxPeriods);
        if (schedule.isEmpty()) {
            assertThat(maxPeriods).isLessThan(3);
            return;
        }
        List<Profile.Period> periods = schedule.get().periods(16);
        assertThat(periods).hasSizeBetween(1, maxPeriods);
        assertThat(periods.stream().map(Profile.Period::startSecond))
                .startsWith(0)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(periods.get(periods.size() - 1).limit()).isZero();
        for (int second = 0; second <= 300; second++) {
            Instant at = now.plusSeconds(second);
            boolean planned = stretches.stream().anyMatch(stretch -> stretch.contains(at));
            boolean on = limitAt(periods, Duration.between(schedule.get().start(), at)) > 0;
            if (on || maxPeriods > 2 * stretches.size()) {
                assertThat(on).as("on at %s", at).isEqualTo(planned);
            }
        }
    }

    private static double limitAt(List<Profile.Period> periods, Duration offset) {
        return periods.stream()
                .filter(period -> period.startSecond() <= offset.toSeconds())
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .limit();
    }
}
