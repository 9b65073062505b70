package cpms.core.planning;

import cpms.core.effects.Fact;
import cpms.core.effects.Outbox;
import cpms.core.gossip.GroupLimit;
import cpms.core.limits.LimitProfile;
import cpms.core.time.Slot;

/** The limits that bind a site in a slot. */
public final class Limits {
    private final long ceilingW;
    private final GroupLimit group;
    private final Outbox outbox;
    private LimitProfile siteProfile;

    public Limits(long ceilingW, LimitProfile siteProfile, GroupLimit group, Outbox outbox) {
        this.ceilingW = ceilingW;
        this.siteProfile = siteProfile;
        this.group = group;
        this.outbox = outbox;
    }

    public LimitProfile siteProfile() {
        return siteProfile;
    }

    public void setSiteProfile(LimitProfile profile) {
        siteProfile = profile;
        outbox.store(new Fact.SiteLimit(profile));
    }

    /** A site's profile can only lower its ceiling. */
    public long siteW(Slot slot) {
        return Math.min(ceilingW, siteProfile.lowestW(slot, ceilingW));
    }

    public long groupW(Slot slot) {
        return group.limitW(slot);
    }
}
