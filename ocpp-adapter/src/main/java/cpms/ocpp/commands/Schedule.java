package cpms.ocpp.commands;

import cpms.core.time.Stretch;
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
    /** So that the schedule is in force at once on a charger whose clock is slow. */
    private static final Duration PLAN_BACKDATING = Duration.ofMinutes(1);

    /** Much more, since a default that has not begun means full power, where a plan only falls back on the default. */
    private static final Duration DEFAULT_BACKDATING = Duration.ofDays(1);

    static Schedule alwaysOff(Instant now) {
        return new Schedule(backdated(now, DEFAULT_BACKDATING), List.of());
    }

    /** Leaves out the stretches that the periods do not suffice for. Empty if not even the first one fits. */
    static Optional<Schedule> of(List<Stretch> stretches, Instant now, int maxPeriods) {
        return from(backdated(now, PLAN_BACKDATING), stretches, now, maxPeriods);
    }

    static Optional<Schedule> asDefault(List<Stretch> stretches, Instant now, int maxPeriods) {
        return from(backdated(now, DEFAULT_BACKDATING), stretches, now, maxPeriods);
    }

    static Optional<Schedule> relative(List<Stretch> stretches, Instant transactionStart, Instant now, int maxPeriods) {
        return from(transactionStart, stretches, now, maxPeriods)
                .map(schedule -> new Schedule(null, schedule.switches()));
    }

    private static Optional<Schedule> from(Instant start, List<Stretch> stretches, Instant now, int maxPeriods) {
        List<Integer> switches = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int on =
                    stretch.start().isAfter(now) ? second(start, stretch.start().plusNanos(999_999_999)) : 0;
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
