package cpms.server.console.limits;

import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitSource;
import cpms.core.limits.LimitsAhead;
import cpms.core.time.Slot;
import cpms.server.console.frame.Chart;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Steps;
import cpms.server.console.frame.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A limit from now on, as the slots will get it.
 *
 * @param coming the next two days, whatever the chart shows
 * @param lowest the lowest that is set for any time from now on, however far ahead
 */
public record Outlook(Run coming, Run charted, Reach reach, Level lowest, LocalTimes times) {
    /** A week of one-minute slots fits. */
    private static final int MAX_SLOTS = 10_080;

    private static final int MOST_LISTED = 6;

    /**
     * A limit, from some time until the next.
     *
     * @param isTheGroups whether it is the group's limit that binds a member
     */
    public record Level(Instant start, long limitW, LimitSource source, boolean isTheGroups) {
        static Level ofGroup(LimitsAhead limits, Slot slot) {
            return new Level(slot.start(), limits.groupW(slot), limits.groupSource(slot), false);
        }

        static Level ofSite(LimitsAhead limits, Slot slot, boolean isMember) {
            return isMember && limits.groupW(slot) < limits.siteW(slot)
                    ? new Level(slot.start(), limits.groupW(slot), limits.groupSource(slot), true)
                    : new Level(slot.start(), limits.siteW(slot), limits.siteSource(slot), false);
        }

        public String amount() {
            return isSet() ? Words.limitKw(limitW) : "None";
        }

        public String cause() {
            return sourceInWords() + (isTheGroups ? " of the group" : "");
        }

        private String sourceInWords() {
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

    /** The level at some time, and each that follows before {@code end}. */
    public record Run(List<Level> levels, Instant end) {
        static Run of(Slot present, Reach reach, Function<Slot, Level> levelIn) {
            Instant start = present.start().plus(Duration.ofDays(reach.ahead()));
            Instant end = start.plus(Duration.ofDays(reach.days()));
            List<Level> levels = new ArrayList<>();
            Slot slot = Slot.containing(start, Duration.between(present.start(), present.end()));
            for (int i = 0; i < MAX_SLOTS && slot.start().isBefore(end); i++, slot = slot.next()) {
                Level level = levelIn.apply(slot);
                Level before = levels.isEmpty() ? null : levels.get(levels.size() - 1);
                if (before == null
                        || before.limitW != level.limitW
                        || !before.cause().equals(level.cause())) {
                    levels.add(level);
                }
            }
            return new Run(levels, slot.start());
        }
    }

    /** The layers are all that the levels come from. They say where to look for a low limit beyond the levels. */
    static Outlook of(
            Slot first, Function<Slot, Level> levelIn, List<LimitsAhead.Layers> layers, Reach reach, LocalTimes times) {
        Duration length = Duration.between(first.start(), first.end());
        Run coming = Run.of(first, Reach.USUAL, levelIn);
        Run charted = reach.equals(Reach.USUAL) ? coming : Run.of(first, reach, levelIn);
        Stream<Level> dips = layers.stream()
                .flatMap(each -> Dips.after(first.end(), each))
                .map(time -> levelIn.apply(Slot.containing(time, length)));
        Level lowest = Stream.concat(coming.levels.stream(), dips)
                .min(Comparator.comparingLong(Level::limitW).thenComparing(Level::start))
                .orElseThrow();
        return new Outlook(coming, charted, reach, lowest, times);
    }

    public Level now() {
        return coming.levels.get(0);
    }

    public Instant end() {
        return coming.end;
    }

    public List<Level> next() {
        return coming.levels.stream().skip(1).limit(MOST_LISTED).toList();
    }

    public boolean hasAnyLimit() {
        return lowest.isSet();
    }

    public Chart chart() {
        Steps steps = new Steps();
        for (Level level : charted.levels) {
            steps = level.isSet() ? steps.then(level.start, level.limitW) : steps.end(level.start);
        }
        String summary = "The limit ahead. Now: %s. Lowest: %s.".formatted(now().amount(), lowest().amount());
        return Chart.of(
                summary,
                times,
                charted.levels.get(0).start,
                charted.end,
                List.of(steps.as("Limit", Chart.Look.PLANNED)));
    }
}
