package cpms.ocpp.commands;

import cpms.core.time.Stretch;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When an outlet is on and off, counted from a start in the past. The last period is always off.
 *
 * @param start null for the start of the transaction
 * @param switches the seconds after the start at which it goes on, off, on and so forth
 */
record Schedule(@Nullable Instant start, List<Integer> switches) {
    static final Schedule RELATIVE_OFF = new Schedule(null, List.of());

    /** A default that switches is on from this long before, if its stretch has begun. */
    private static final Duration DEFAULT_BACKDATING = Duration.ofDays(1);

    /** Periods count their seconds in 31 bits, which hold 68 years. */
    private static final Duration LONGEST_LEAD = Duration.ofDays(65 * 365);

    static Schedule alwaysOff(Instant start) {
        return new Schedule(start, List.of());
    }

    /** The start of a default for a charger that takes none from long ago. It holds on a clock up to a day behind. */
    static Instant recentStart(Instant now) {
        return backdated(now, DEFAULT_BACKDATING);
    }

    /** Leaves out the stretches that the periods do not suffice for. Empty if not even the first one fits. */
    static Optional<Schedule> of(List<Stretch> stretches, Duration backdating, Instant now, int maxPeriods) {
        return from(backdated(now, backdating), stretches, now, maxPeriods);
    }

    /**
     * Nothing lies beneath a default, so one that has not begun means full power. It is therefore off from a start that
     * any clock has passed, unless the charger has no period to spare for that.
     */
    static Optional<Schedule> asDefault(List<Stretch> stretches, Instant earliest, Instant now, int maxPeriods) {
        Instant recent = recentStart(now);
        Instant start = Times.later(earliest, backdated(now, LONGEST_LEAD));
        return from(start, stretches, Times.later(start, recent), now, maxPeriods)
                .or(() -> from(recent, stretches, now, maxPeriods));
    }

    static Optional<Schedule> relative(List<Stretch> stretches, Instant transactionStart, Instant now, int maxPeriods) {
        return from(transactionStart, stretches, now, maxPeriods)
                .map(schedule -> new Schedule(null, schedule.switches()));
    }

    private static Optional<Schedule> from(Instant start, List<Stretch> stretches, Instant now, int maxPeriods) {
        return from(start, stretches, start, now, maxPeriods);
    }

    /** A stretch that has begun is on from {@code onSince}. */
    private static Optional<Schedule> from(
            Instant start, List<Stretch> stretches, Instant onSince, Instant now, int maxPeriods) {
        List<Integer> switches = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int on =
                    second(start, stretch.start().isAfter(now) ? stretch.start().plusNanos(999_999_999) : onSince);
            int off = second(start, stretch.end());
            if (!stretch.end().isAfter(now) || on >= off) {
                continue;
            }
            int last = switches.size() - 1;
            if (last >= 0 && on <= switches.get(last)) {
                switches.set(last, Math.max(off, switches.get(last)));
            } else {
                switches.addAll(List.of(on, off));
            }
        }
        int leadingOff = switches.isEmpty() || switches.get(0) > 0 ? 1 : 0;
        int fitting = Math.min(switches.size(), (maxPeriods - leadingOff) / 2 * 2);
        return fitting == 0 && !switches.isEmpty()
                ? Optional.empty()
                : Optional.of(new Schedule(start, List.copyOf(switches.subList(0, fitting))));
    }

    List<Profile.Period> periods(double onLimit) {
        List<Profile.Period> periods = new ArrayList<>();
        if (!switches.contains(0)) {
            periods.add(new Profile.Period(0, 0));
        }
        IntStream.range(0, switches.size())
                .forEach(i -> periods.add(new Profile.Period(switches.get(i), i % 2 == 0 ? onLimit : 0)));
        return periods;
    }

    private static Instant backdated(Instant now, Duration by) {
        return now.minus(by).truncatedTo(ChronoUnit.SECONDS);
    }

    private static int second(Instant start, Instant time) {
        return (int) Math.max(
                0, Math.min(Integer.MAX_VALUE, Duration.between(start, time).toSeconds()));
    }
}
