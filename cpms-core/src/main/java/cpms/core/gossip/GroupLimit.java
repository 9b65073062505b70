package cpms.core.gossip;

import cpms.core.effects.Fact;
import cpms.core.effects.Outbox;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.Restrictions;
import cpms.core.peers.PeerMessage;
import java.time.Instant;

/** This site's copy of the group's limit. A profile that is set at any member spreads from neighbour to neighbour. */
public final class GroupLimit {
    private final String site;
    private final long baseW;
    private final Neighbours neighbours;
    private final Outbox outbox;
    private GroupProfile current;

    public GroupLimit(String site, long baseW, GroupProfile stored, Neighbours neighbours, Outbox outbox) {
        this.site = site;
        this.baseW = baseW;
        this.current = stored;
        this.neighbours = neighbours;
        this.outbox = outbox;
    }

    public GroupProfile profile() {
        return current;
    }

    public LimitsAhead.Layers layers() {
        return new LimitsAhead.Layers(baseW, current.profile(), Restrictions.NONE);
    }

    /** The counter follows the clock, so a profile set at a member that was cut off still beats older ones. */
    public void set(LimitProfile profile, Instant now) {
        long counter = Math.max(current.version().counter() + 1, now.toEpochMilli());
        hear(site, new GroupProfile(new GroupProfile.Version(counter, site), profile));
    }

    /** Takes in a profile, and says whether it is newer. */
    public boolean hear(String from, GroupProfile offered) {
        if (offered.version().compareTo(current.version()) <= 0) {
            return false;
        }
        current = offered;
        outbox.store(new Fact.GroupLimit(offered));
        neighbours.spread(new PeerMessage.Limit(offered), from, from);
        return true;
    }

    /** Brings a neighbour up to date whose presence shows that it missed the profile. */
    public void catchUp(PeerMessage.Presence presence) {
        if (presence.profile().compareTo(current.version()) < 0) {
            neighbours.tell(presence.site(), new PeerMessage.Limit(current));
        }
    }
}
