package cpms.simulator.faults;

import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.time.Slot;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One limit, and the true draw under it. It compares the two whenever either changes.
 *
 * <p>A new profile binds alone once the agents have claimed that their ledgers fit it. Until then the draw must still
 * keep to the highest of the profiles since the last such claim, so the wait excuses nothing that no profile allowed.
 * A limit that rises does so early by the clock error, since no charger can know better. One that falls gets no grace.
 */
final class Promise {
    private final World world;
    private final @Nullable String site;
    private final long baseW;
    private final long ceilingW;
    private final TreeMap<GroupProfile.Version, LimitProfile> profiles = new TreeMap<>();
    private long limitW;
    private long drawW;
    private @Nullable Gauge gauge;
    private long revisions;
    private long changedAt;
    private long waitingSince;
    private long waited;

    /** The site is null for the group's limit, which a profile may also raise. */
    Promise(World world, @Nullable String site, long baseW) {
        this.world = world;
        this.site = site;
        this.baseW = baseW;
        ceilingW = site == null ? Long.MAX_VALUE : baseW;
        limitW = baseW;
        profiles.put(GroupProfile.NONE.version(), LimitProfile.NONE);
    }

    /** Has an overshoot measured, instead of ending the trial at it. */
    void measureWith(Gauge newGauge) {
        gauge = newGauge;
    }

    void draw(long changeW) {
        drawW += changeW;
        if (gauge != null) {
            gauge.draw(changeW);
        } else if (drawW > limitW) {
            throw new Breach(
                    Breach.Kind.OVERSHOOT,
                    site,
                    "%s draws %s W under a limit of %s W".formatted(name(), drawW, limitW));
        }
    }

    /** A profile has been committed at a site. */
    void stored(GroupProfile.Version version, LimitProfile profile) {
        if (version.compareTo(profiles.firstKey()) > 0 && !profiles.containsKey(version)) {
            waitingSince = isWaiting() ? waitingSince : world.now();
            changedAt = world.now();
            profiles.put(version, profile);
            revise();
        }
    }

    /** A site's profiles have no versions of their own: the last one wins. */
    void stored(LimitProfile profile) {
        stored(new GroupProfile.Version(newest().counter() + 1, ""), profile);
    }

    GroupProfile.Version newest() {
        return profiles.lastKey();
    }

    /** The API would now show that every ledger fits this version. */
    void claimed(GroupProfile.Version version) {
        if (version.compareTo(profiles.firstKey()) > 0) {
            profiles.headMap(version).clear();
            waited += isWaiting() ? 0 : world.now() - waitingSince;
            world.diary().note(site == null ? "" : site, "the new limit binds", name());
            revise();
        }
    }

    /** Whether the others have given way to an outlet that draws against its plan, as far as they can. */
    boolean hasRoomFor(long rogueW) {
        return drawW == 0 || drawW + rogueW <= limitW;
    }

    boolean isWaiting() {
        return profiles.size() > 1;
    }

    /** For how long more than one profile has been allowed, in all. */
    long waited() {
        return waited + (isWaiting() ? world.now() - waitingSince : 0);
    }

    long changedAt() {
        return changedAt;
    }

    void mustNotWaitLongerThan(long patience) {
        if (isWaiting() && world.now() - changedAt > patience) {
            throw new Breach(
                    Breach.Kind.STALL,
                    site,
                    "%s does not yet fit the limit that was set at %s".formatted(name(), Diary.timeOfDay(changedAt)));
        }
    }

    /** What the newest profile leaves unused in a slot. */
    long idleW(Slot slot) {
        return limitW(slot) - drawW;
    }

    long limitW(Slot slot) {
        return Math.min(ceilingW, profiles.lastEntry().getValue().lowestW(slot, baseW));
    }

    long drawW() {
        return drawW;
    }

    private void revise() {
        long now = world.now();
        // One more millisecond, since a car and a limit that are due together take effect in either order.
        long early = world.scenario().clockError() + 1;
        long next = Agenda.END;
        limitW = 0;
        for (LimitProfile profile : profiles.values()) {
            long inForceW = baseW;
            long soonW = 0;
            for (LimitProfile.Point point : profile.points()) {
                long start = point.start().toEpochMilli();
                if (start <= now) {
                    inForceW = point.limitW();
                } else if (start - early <= now) {
                    soonW = Math.max(soonW, point.limitW());
                    next = Math.min(next, start);
                } else {
                    next = Math.min(next, start - early);
                }
            }
            limitW = Math.max(limitW, Math.min(ceilingW, Math.max(inForceW, soonW)));
        }
        draw(0);
        long revision = ++revisions;
        world.agenda().at(next, () -> {
            if (revision == revisions) {
                revise();
            }
        });
    }

    private String name() {
        return site == null ? "the group" : "site " + site;
    }
}
