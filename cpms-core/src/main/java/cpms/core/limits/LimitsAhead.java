package cpms.core.limits;

import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** All that limits a site and its group, as known at one moment. The lowest source wins, in any slot. */
public record LimitsAhead(
        Layers site, Layers group, @Nullable MeterLimit meter) {
    /** The sources that an operator sets, for a site or a group. */
    public record Layers(long settingsW, LimitProfile profile, Restrictions restrictions) {
        /** The first source that is as low as a limit. */
        private LimitSource sourceOf(long limitW, Slot slot) {
            if (limitW == settingsW) {
                return LimitSource.SETTINGS;
            } else if (limitW == profile.lowestW(slot, settingsW)) {
                return LimitSource.PROFILE;
            }
            return limitW == restrictions.weekly().lowestW(slot) ? LimitSource.WEEKLY : LimitSource.CUT;
        }

        public long lowestW(Slot slot) {
            return Math.min(profile.lowestW(slot, settingsW), restrictions.lowestW(slot));
        }

        private Instant lowestBy(Instant from) {
            return Times.later(profile.lastStart(), restrictions.lowestBy(from));
        }
    }

    /** The site's own limit, or {@link LimitProfile#MAX_W} if it has none. Nothing lifts it above the settings. */
    public long siteW(Slot slot) {
        long setW = setW(slot);
        return meter == null ? setW : Math.min(setW, meter.limitW(slot));
    }

    /** The group's profile takes the place of the limit in the settings, and may be higher. */
    public long groupW(Slot slot) {
        return group.lowestW(slot);
    }

    public LimitSource siteSource(Slot slot) {
        long setW = setW(slot);
        return meter != null && meter.limitW(slot) < setW ? meter.source(slot) : site.sourceOf(setW, slot);
    }

    public LimitSource groupSource(Slot slot) {
        return group.sourceOf(groupW(slot), slot);
    }

    /** A time by which both limits have been, since {@code from}, as low as they will ever be, or {@link Instant#MIN}. */
    public Instant lowestBy(Instant from) {
        Instant set = Times.later(site.lowestBy(from), group.lowestBy(from));
        return meter == null ? set : Times.later(set, Times.later(from, meter.until()));
    }

    private long setW(Slot slot) {
        return Math.min(site.settingsW(), site.lowestW(slot));
    }
}
