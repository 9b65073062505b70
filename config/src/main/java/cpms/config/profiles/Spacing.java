package cpms.config.profiles;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds where rows are missing from times that otherwise come at even steps. The steps may change along a file. */
final class Spacing {
    private static final int SURE_RUN = 3;
    /** Where many rows are missing, a few gaps of the same length can follow each other by chance. */
    private static final int SURE_RUN_IN_AN_EXPORT = 12;

    private final List<Duration> steps;
    /** For each step, the longer of the even steps before and after it, or zero if there are none. */
    private final Duration[] around;

    private final boolean isRegular;

    /** Takes the time from each row to the next. */
    Spacing(List<Duration> exact) {
        steps = exact.stream().map(Spacing::rounded).toList();
        int[] runs = runLengths();
        Optional<Duration> ofMostRows =
                steps.stream().collect(Collectors.groupingBy(step -> step, Collectors.counting())).entrySet().stream()
                        .filter(count -> steps.size() >= Ends.ROWS_OF_AN_EXPORT && 2 * count.getValue() > steps.size())
                        .map(Map.Entry::getKey)
                        .findFirst();
        int needed = ofMostRows.isPresent()
                ? SURE_RUN_IN_AN_EXPORT
                : Math.max(2, Math.min(SURE_RUN, IntStream.of(runs).max().orElse(0)));
        IntPredicate isEven = i -> runs[i] >= needed || ofMostRows.equals(Optional.of(steps.get(i)));
        around = new Duration[runs.length];
        Duration latest = Duration.ZERO;
        for (int i = 0; i < runs.length; i++) {
            latest = isEven.test(i) ? steps.get(i) : latest;
            around[i] = latest;
        }
        latest = Duration.ZERO;
        for (int i = runs.length - 1; i >= 0; i--) {
            latest = isEven.test(i) ? steps.get(i) : latest;
            around[i] = latest.compareTo(around[i]) > 0 ? latest : around[i];
        }
        long inRuns = IntStream.of(runs).filter(run -> run > 1).count();
        isRegular = ofMostRows.isPresent() || (steps.size() >= SURE_RUN && 4 * inRuns >= 3L * steps.size());
    }

    /** The usual length of a step, if this one is so much longer than that that rows seem to be missing. */
    Optional<Duration> usualAt(int step) {
        return Optional.of(around[step])
                .filter(usual ->
                        !usual.isZero() && steps.get(step).multipliedBy(2).compareTo(usual.multipliedBy(3)) >= 0);
    }

    /** Whether so many steps are even that the rows were recorded, and not written by hand. */
    boolean isRegular() {
        return isRegular;
    }

    private int[] runLengths() {
        int[] runs = new int[steps.size()];
        int from = 0;
        for (int to = 1; to <= runs.length; to++) {
            if (to == runs.length || !steps.get(to).equals(steps.get(from))) {
                Arrays.fill(runs, from, to, to - from);
                from = to;
            }
        }
        return runs;
    }

    /** A logger's times wander by a few seconds. */
    private static Duration rounded(Duration step) {
        return step.toMinutes() < 2 ? step : step.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
    }
}
