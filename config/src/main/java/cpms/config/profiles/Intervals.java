package cpms.config.profiles;

import cpms.config.profiles.Times.Step;
import cpms.config.text.Row;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a profile in order of time, each with the stretch that it stands for. */
final class Intervals {
    /** A range may be written to end at 00:14 or 00:14:59. */
    private static final Duration INCLUSIVE_END = Duration.ofMinutes(1);

    private final Grid grid;
    private final List<Step> steps;
    private final List<Instant> times;
    private final boolean marksEnds;
    private final Spacing spacing;

    Intervals(Grid grid, SortedMap<Instant, Step> timeline, boolean marksEnds) {
        this.grid = grid;
        this.steps = List.copyOf(timeline.values());
        this.times = List.copyOf(timeline.keySet());
        this.marksEnds = marksEnds;
        this.spacing = new Spacing(
                IntStream.range(0, count() - 1).mapToObj(this::untilNext).toList());
        if (marksEnds && count() == 1) {
            throw grid.error(row(0), "this is the end of an interval whose start is not known; give the start instead");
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

    boolean areRegular() {
        return spacing.isRegular();
    }

    boolean hasRange(int i) {
        return stated(i) != null;
    }

    Instant start(int i) {
        return marksEnds ? times.get(i).minus(length(i).orElseThrow()) : times.get(i);
    }

    /** Empty if there is one row, and it has no range. */
    Optional<Instant> end(int i) {
        return length(i).map(start(i)::plus);
    }

    /** Whether a row ends, or seems to, before the next begins. */
    boolean isBeforeAGap(int i) {
        return i + 1 < count() && end(i).orElseThrow().isBefore(start(i + 1));
    }

    /** The time over which a row's energy is spread. */
    Duration spread(int i) {
        if (!hasRange(i)
                && !areRegular()
                && i + 1 < count()
                && spacing.usualAt(i).isPresent()) {
            throw grid.error(
                    row(i),
                    "rows seem to be missing after this one, so its energy gives no power; add them, or a column with each interval's end");
        }
        return length(i)
                .orElseThrow(() -> grid.error(
                        row(i), "one row of energy gives no power; add the end of its interval, or give it in kW"));
    }

    /** The next start outranks a stated end that passes it, which happens where the clocks change. */
    private Optional<Duration> length(int i) {
        if (marksEnds) {
            return Optional.of(evenStep(Math.max(0, i - 1)));
        }
        Duration stated = stated(i);
        if (i + 1 < count()) {
            boolean endsEarly = stated != null && stated.plus(INCLUSIVE_END).compareTo(untilNext(i)) < 0;
            return Optional.ofNullable(endsEarly ? stated : stated == null ? evenStep(i) : untilNext(i));
        }
        boolean likeTheOneBefore = i > 0 && (stated == null || stated.equals(stated(i - 1)));
        return likeTheOneBefore ? length(i - 1) : Optional.ofNullable(stated);
    }

    private Duration evenStep(int i) {
        return spacing.usualAt(i).filter(usual -> areRegular()).orElseGet(() -> untilNext(i));
    }

    private boolean overlapsTheNext(int i) {
        Duration stated = stated(i);
        boolean clocksChange = !Duration.between(
                        steps.get(i).local(), steps.get(i + 1).local())
                .equals(untilNext(i));
        return stated != null && stated.compareTo(untilNext(i)) > 0 && !clocksChange;
    }

    private @Nullable Duration stated(int i) {
        Duration stated = steps.get(i).stated();
        return stated == null || stated.isNegative() || stated.isZero() ? null : stated;
    }

    private Duration untilNext(int i) {
        return Duration.between(times.get(i), times.get(i + 1));
    }
}
