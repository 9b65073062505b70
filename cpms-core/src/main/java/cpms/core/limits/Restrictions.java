package cpms.core.limits;

import cpms.core.limits.GroupProfile.Version;
import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The weekly pattern and the cuts of a site or a group. They lie beside its profile, and only ever lower the limit.
 *
 * <p>Members that are cut off from each other may all change the group's. Their copies merge, in any order, to the
 * same result: the later pattern, and every cut that nobody has lifted.
 *
 * @param weeklyVersion the change that set the pattern
 * @param cuts by the change that made each, oldest first
 */
public record Restrictions(Edition edition, Version weeklyVersion, WeeklyPattern weekly, Map<Version, Cut> cuts) {
    public static final Restrictions NONE =
            new Restrictions(Edition.NONE, GroupProfile.NONE.version(), WeeklyPattern.NONE, Map.of());

    /** What an operator can do to them. */
    public sealed interface Change {
        record SetWeekly(WeeklyPattern weekly) implements Change {}

        record AddCut(Cut cut) implements Change {}

        record LiftCut(String id) implements Change {}
    }

    public Restrictions {
        cuts = Collections.unmodifiableMap(new TreeMap<>(cuts));
    }

    /** Makes a change at a member, and forgets the cuts that are over. */
    public Restrictions after(Change change, String author, Instant now) {
        Version version = edition.next(author, now);
        Map<Version, Cut> kept = new HashMap<>(cuts);
        kept.values().removeIf(cut -> !cut.end().isAfter(now));
        if (change instanceof Change.SetWeekly set) {
            return new Restrictions(edition.with(version), version, set.weekly(), kept);
        } else if (change instanceof Change.AddCut add) {
            kept.put(version, add.cut());
        } else if (change instanceof Change.LiftCut lift) {
            kept.values().removeIf(cut -> cut.id().equals(lift.id()));
        }
        return new Restrictions(edition.with(version), weeklyVersion, weekly, kept);
    }

    public Restrictions merge(Restrictions other) {
        Map<Version, Cut> both = new HashMap<>(cuts);
        both.putAll(other.cuts);
        both.keySet().removeIf(made -> hasDropped(made) || other.hasDropped(made));
        Restrictions later = weeklyVersion.compareTo(other.weeklyVersion) >= 0 ? this : other;
        return new Restrictions(edition.with(other.edition), later.weeklyVersion, later.weekly, both);
    }

    /** The cuts that are in force or still to come, by their start. */
    public List<Cut> cutsFrom(Instant now) {
        return cuts.values().stream()
                .filter(cut -> cut.end().isAfter(now))
                .sorted(Comparator.comparing(Cut::start))
                .toList();
    }

    /** The lowest cut within a slot, or {@link LimitProfile#MAX_W} if none touches it. */
    public long cutW(Slot slot) {
        long lowestW = LimitProfile.MAX_W;
        for (Cut cut : cuts.values()) {
            if (cut.touches(slot)) {
                lowestW = Math.min(lowestW, cut.limitW());
            }
        }
        return lowestW;
    }

    /** The lowest limit within a slot, or {@link LimitProfile#MAX_W} if they say nothing of it. */
    public long lowestW(Slot slot) {
        return Math.min(weekly.lowestW(slot), cutW(slot));
    }

    /** A time by which they have been, since {@code from}, as low as they will ever be, or {@link Instant#MIN}. */
    public Instant lowestBy(Instant from) {
        // Two weeks, since a change of the clocks may skip a window in the first.
        Instant weeks = weekly.windows().isEmpty() ? Instant.MIN : from.plus(Duration.ofDays(14));
        return cuts.values().stream().map(Cut::start).reduce(weeks, Times::later);
    }

    private boolean hasDropped(Version made) {
        return edition.hasSeen(made) && !cuts.containsKey(made);
    }
}
