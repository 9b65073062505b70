package cpms.simulator.chargers;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The limits of one profile over time.
 *
 * @param start where the periods count from; without one, or if the kind is relative, from the transaction's start
 * @param duration after which it says nothing, until it recurs
 */
record Schedule(
        Kind kind, @Nullable Instant start, @Nullable Duration duration, ChargerSpec.Unit unit, List<Period> periods) {

    enum Kind {
        ABSOLUTE,
        RELATIVE,
        DAILY,
        WEEKLY
    }

    /** A limit in the schedule's unit, which holds until the next period. */
    record Period(int startSeconds, double limit, int phases) {}

    Optional<Period> periodAt(Instant time, Instant transactionStart) {
        Instant origin = originAt(time, transactionStart);
        if (duration != null && !time.isBefore(origin.plus(duration))) {
            return Optional.empty();
        }
        return periods.stream()
                .takeWhile(period -> !origin.plusSeconds(period.startSeconds()).isAfter(time))
                .reduce((earlier, later) -> later);
    }

    Stream<Instant> edgesAround(Instant time, Instant transactionStart) {
        Stream<Duration> starts = periods.stream().map(period -> Duration.ofSeconds(period.startSeconds()));
        Stream<Duration> ends = Stream.concat(Stream.ofNullable(duration), cycle().stream());
        return Stream.concat(starts, ends).map(originAt(time, transactionStart)::plus);
    }

    /** Whether the periods begin at 0 and go forward, with no negative limit. */
    boolean isWellFormed() {
        return !periods.isEmpty()
                && periods.get(0).startSeconds() == 0
                && periods.stream().allMatch(period -> period.limit() >= 0 && period.phases() > 0)
                && IntStream.range(1, periods.size())
                        .allMatch(i -> periods.get(i - 1).startSeconds()
                                < periods.get(i).startSeconds());
    }

    /** The start of the run that covers the time, or of the first if that lies ahead. */
    private Instant originAt(Instant time, Instant transactionStart) {
        Instant first = start == null || kind == Kind.RELATIVE ? transactionStart : start;
        return cycle().filter(cycle -> time.isAfter(first))
                .map(cycle -> first.plus(
                        cycle.multipliedBy(Duration.between(first, time).dividedBy(cycle))))
                .orElse(first);
    }

    private Optional<Duration> cycle() {
        return switch (kind) {
            case ABSOLUTE, RELATIVE -> Optional.empty();
            case DAILY -> Optional.of(Duration.ofDays(1));
            case WEEKLY -> Optional.of(Duration.ofDays(7));
        };
    }
}
