package cpms.config.profiles;

import cpms.config.profiles.Times.Step;
import cpms.config.text.Row;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a profile in order of time, each with the stretch that it stands for. */
final class Intervals {
    /** A range may be written to end at 00:14 or 00:14:59. */
    private static final Duration INCLUSIVE_END = Duration.ofMinutes(1);

    private final Grid grid;
    private final List<Step> steps;
    private final List<Instant> starts;

    Intervals(Grid grid, SortedMap<Instant, Step> timeline, boolean marksEnds) {
        this.grid = grid;
        this.steps = List.copyOf(timeline.values());
        this.starts = new ArrayList<>(timeline.keySet());
        if (marksEnds) {
            if (steps.size() == 1) {
                throw grid.error(
                        row(0), "this is the end of an interval whose start is not known; give the start instead");
            }
            starts.add(0, starts.get(0).minus(untilNext(0)));
        }
        for (int i = 0; i + 1 < count(); i++) {
            if (overlapsTheNext(i)) {
                throw grid.error(
                        row(i),
                        "this range runs into that of line " + row(i + 1).line() + "; end it where that one begins");
            }
        }
    }

    int count() {
        return steps.size();
    }

    Row row(int i) {
        return steps.get(i).row();
    }

    Instant start(int i) {
        return starts.get(i);
    }

    /** When the last interval ends. Empty if there is one row, and it has no range. */
    Optional<Instant> end() {
        int last = count() - 1;
        return length(last).map(start(last)::plus);
    }

    /** The time over which a row's energy is spread. */
    Duration spread(int i) {
        if (stated(i) == null && isBeforeAHole(i)) {
            throw grid.error(
                    row(i),
                    "rows seem to be missing after this one, so its energy gives no power; add them, or a column with each interval's end");
        }
        return length(i)
                .orElseThrow(() -> grid.error(
                        row(i), "one row of energy gives no power; add the end of its interval, or give it in kW"));
    }

    /** The first row that ends, or seems to, before the next begins. */
    Optional<Row> firstBeforeAGap(boolean evenStepsExpected) {
        return IntStream.range(0, count() - 1)
                .filter(i -> stated(i) == null
                        ? evenStepsExpected && isBeforeAHole(i)
                        : !length(i).orElseThrow().equals(untilNext(i)))
                .mapToObj(this::row)
                .findFirst();
    }

    /** The next start outranks a stated end that passes it, which happens where the clocks change. */
    private Optional<Duration> length(int i) {
        Duration stated = stated(i);
        if (i + 1 < starts.size()) {
            boolean endsEarly = stated != null && stated.plus(INCLUSIVE_END).compareTo(untilNext(i)) < 0;
            return Optional.ofNullable(endsEarly ? stated : untilNext(i));
        }
        boolean likeTheOneBefore = i > 0 && (stated == null || stated.equals(stated(i - 1)));
        return likeTheOneBefore ? length(i - 1) : Optional.ofNullable(stated);
    }

    private boolean overlapsTheNext(int i) {
        Duration stated = stated(i);
        boolean clocksChange = !Duration.between(
                        steps.get(i).local(), steps.get(i + 1).local())
                .equals(untilNext(i));
        return stated != null && stated.compareTo(untilNext(i)) > 0 && !clocksChange;
    }

    /** A step that is at least twice as long as the even steps around it. */
    private boolean isBeforeAHole(int i) {
        List<Duration> around = IntStream.of(i - 2, i - 1, i + 1, i + 2)
                .filter(j -> j >= 0 && j + 1 < starts.size())
                .mapToObj(this::untilNext)
                .toList();
        return i + 1 < starts.size()
                && around.size() > 1
                && Set.copyOf(around).size() == 1
                && untilNext(i).compareTo(around.get(0).multipliedBy(2)) >= 0;
    }

    private @Nullable Duration stated(int i) {
        Duration stated = steps.get(i).stated();
        return stated == null || stated.isNegative() || stated.isZero() ? null : stated;
    }

    private Duration untilNext(int i) {
        return Duration.between(starts.get(i), starts.get(i + 1));
    }
}
