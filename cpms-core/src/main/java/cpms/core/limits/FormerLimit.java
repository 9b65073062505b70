package cpms.core.limits;

import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A limit that is at least as high, at every moment, as each version of the group's that a member may still follow. */
public record FormerLimit(LimitProfile profile, Restrictions restrictions) {
    public static FormerLimit of(LimitsAhead.Layers layers) {
        return new FormerLimit(layers.profile(), layers.restrictions());
    }

    public LimitsAhead.Layers over(long settingsW) {
        return new LimitsAhead.Layers(settingsW, profile, restrictions);
    }

    /** Takes in one more version: the higher of the two profiles holds, and only the cuts and windows that both have. */
    public FormerLimit orHigher(LimitsAhead.Layers other) {
        Map<GroupProfile.Version, Cut> cuts = new HashMap<>(restrictions.cuts());
        cuts.keySet().retainAll(other.restrictions().cuts().keySet());
        WeeklyPattern weekly = restrictions.weekly();
        WeeklyPattern otherWeekly = other.restrictions().weekly();
        List<WeeklyPattern.Window> windows = weekly.windows().stream()
                .filter(window -> weekly.zone().equals(otherWeekly.zone())
                        && otherWeekly.windows().contains(window))
                .toList();
        return new FormerLimit(
                profile.equals(other.profile()) ? profile : higher(other.profile(), other.settingsW()),
                new Restrictions(
                        restrictions.edition(),
                        restrictions.weeklyVersion(),
                        new WeeklyPattern(weekly.zone(), windows),
                        cuts));
    }

    private LimitProfile higher(LimitProfile other, long settingsW) {
        List<LimitProfile.Point> points = Stream.concat(profile.points().stream(), other.points().stream())
                .map(LimitProfile.Point::start)
                .distinct()
                .sorted()
                .map(start -> new LimitProfile.Point(
                        start, Math.max(at(profile, start, settingsW), at(other, start, settingsW))))
                .toList();
        if (points.size() <= LimitProfile.MAX_POINTS) {
            return new LimitProfile(points);
        }
        // Two long profiles do not fit into one, so their highest value stands in for them.
        long highestW =
                points.stream().mapToLong(LimitProfile.Point::limitW).max().orElseThrow();
        return new LimitProfile(List.of(new LimitProfile.Point(points.get(0).start(), highestW)));
    }

    private static long at(LimitProfile profile, Instant time, long settingsW) {
        return profile.lowestW(new Slot(time, time.plusNanos(1)), settingsW);
    }
}
