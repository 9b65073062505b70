package cpms.server.console.limits;

import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitSource;
import cpms.core.time.Slot;
import cpms.server.console.frame.Chart;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Steps;
import cpms.server.console.frame.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A limit from now on, as the slots will get it.
 *
 * @param levels the one in force, and each that follows before {@code end}
 */
public record Outlook(List<Level> levels, Instant end, LocalTimes times) {
    private static final Duration REACH = Duration.ofDays(2);
    private static final int MAX_SLOTS = 3000;
    private static final int MOST_LISTED = 6;

    /** A limit, from some time until the next. */
    public record Level(Instant start, long limitW, LimitSource source) {
        public String amount() {
            return isSet() ? Words.kw(limitW) : "None";
        }

        public String cause() {
            return switch (source) {
                case SETTINGS -> isSet() ? "The settings file" : "Nothing";
                case PROFILE -> "The profile";
                case WEEKLY -> "The weekly pattern";
                case CUT -> "A cut";
                case METER -> "The building's meter";
                case SAFE_VALUE -> "The meter's safe value";
            };
        }

        private boolean isSet() {
            return limitW < LimitProfile.MAX_W;
        }
    }

    static Outlook of(Slot first, ToLongFunction<Slot> limitW, Function<Slot, LimitSource> source, LocalTimes times) {
        List<Level> levels = new ArrayList<>();
        Slot slot = first;
        for (int i = 0; i < MAX_SLOTS && slot.start().isBefore(first.start().plus(REACH)); i++, slot = slot.next()) {
            Level level = new Level(slot.start(), limitW.applyAsLong(slot), source.apply(slot));
            Level before = levels.isEmpty() ? null : levels.get(levels.size() - 1);
            if (before == null || before.limitW != level.limitW || before.source != level.source) {
                levels.add(level);
            }
        }
        return new Outlook(levels, slot.start(), times);
    }

    public Level now() {
        return levels.get(0);
    }

    public List<Level> next() {
        return levels.stream().skip(1).limit(MOST_LISTED).toList();
    }

    public Level lowest() {
        return Collections.min(levels, Comparator.comparingLong(Level::limitW));
    }

    public boolean hasAnyLimit() {
        return lowest().isSet();
    }

    public Chart chart() {
        Steps steps = new Steps();
        for (Level level : levels) {
            steps = level.isSet() ? steps.then(level.start, level.limitW) : steps.end(level.start);
        }
        String summary = "The limit ahead. Now: %s. Lowest: %s.".formatted(now().amount(), lowest().amount());
        return Chart.of(summary, times, now().start, end, List.of(steps.as("Limit", Chart.Look.PLANNED)));
    }
}
