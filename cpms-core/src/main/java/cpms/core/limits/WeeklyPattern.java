package cpms.core.limits;

import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A limit that comes back every week. It goes by the clock on the wall, so a window is in force twice in an hour that
 * is repeated, and not at all in one that is skipped. Outside its windows it says nothing.
 */
public record WeeklyPattern(ZoneId zone, List<Window> windows) {
    public static final WeeklyPattern NONE = new WeeklyPattern(ZoneOffset.UTC, List.of());

    public static final int MAX_WINDOWS = 200;

    private static final long DAY_SECONDS = Duration.ofDays(1).toSeconds();

    /** It begins on each of its days. If {@code to} is no later than {@code from}, it ends on the day after. */
    public record Window(Set<DayOfWeek> days, LocalTime from, LocalTime to, long limitW) {
        public Window {
            if (days.isEmpty()) {
                throw new IllegalArgumentException("a window needs a day");
            }
            days = Collections.unmodifiableSet(EnumSet.copyOf(days));
            LimitProfile.requireLimit(limitW);
        }

        /** The span is in seconds since the epoch, as the wall clock counts them. */
        private boolean touches(long start, long end) {
            long length = Math.floorMod(to.toSecondOfDay() - from.toSecondOfDay() - 1L, DAY_SECONDS) + 1;
            for (long day = Math.floorDiv(start, DAY_SECONDS) - 1; day * DAY_SECONDS < end; day++) {
                long opens = day * DAY_SECONDS + from.toSecondOfDay();
                if (opens < end
                        && start < opens + length
                        && days.contains(LocalDate.ofEpochDay(day).getDayOfWeek())) {
                    return true;
                }
            }
            return false;
        }
    }

    public WeeklyPattern {
        windows = List.copyOf(windows);
        if (windows.size() > MAX_WINDOWS) {
            throw new IllegalArgumentException("a weekly pattern holds at most " + MAX_WINDOWS + " windows");
        }
    }

    /** The lowest limit within a slot, or {@link LimitProfile#MAX_W} if no window touches it. */
    public long lowestW(Slot slot) {
        long lowestW = LimitProfile.MAX_W;
        Instant start = slot.start();
        while (!windows.isEmpty() && start.isBefore(slot.end())) {
            ZoneOffsetTransition change = zone.getRules().nextTransition(start);
            Instant end = change == null ? slot.end() : Times.earlier(change.getInstant(), slot.end());
            int offset = zone.getRules().getOffset(start).getTotalSeconds();
            for (Window window : windows) {
                if (window.limitW() < lowestW
                        && window.touches(start.getEpochSecond() + offset, end.getEpochSecond() + offset)) {
                    lowestW = window.limitW();
                }
            }
            start = end;
        }
        return lowestW;
    }
}
