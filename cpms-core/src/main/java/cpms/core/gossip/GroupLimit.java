package cpms.core.gossip;

import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.Restrictions;
import cpms.core.peers.PeerMessage;
import java.time.Instant;

/** This site's copy of the group's limit. What is set at any member spreads from neighbour to neighbour. */
public final class GroupLimit {
    private final String site;
    private final long baseW;
    private final Neighbours neighbours;
    private final Outbox outbox;
    private GroupProfile current;
    private Restrictions restrictions;

    public GroupLimit(String site, long baseW, Memory memory, Neighbours neighbours, Outbox outbox) {
        this.site = site;
        this.baseW = baseW;
        this.current = memory.groupProfile();
        this.restrictions = memory.groupRestrictions();
        this.neighbours = neighbours;
        this.outbox = outbox;
    }

    public LimitsAhead.Layers layers() {
        return new LimitsAhead.Layers(baseW, current.profile(), restrictions);
    }

    public LimitVersion version() {
        return new LimitVersion(current.version(), restrictions.edition());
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

    public void restrict(Restrictions.Change change, Instant now) {
        hear(site, restrictions.after(change, site, now));
    }

    /** Takes in another copy of the restrictions, and says whether it holds news. */
    public boolean hear(String from, Restrictions offered) {
        if (restrictions.edition().covers(offered.edition())) {
            return false;
        }
        restrictions = restrictions.merge(offered);
        outbox.store(new Fact.GroupRestricted(restrictions));
        // The sender is told too if it lacks something.
        String upToDate = restrictions.equals(offered) ? from : site;
        neighbours.spread(new PeerMessage.Restricted(restrictions), upToDate, upToDate);
        return true;
    }

    /** Brings a neighbour up to date whose presence shows that it missed a change. */
    public void catchUp(PeerMessage.Presence presence) {
        if (presence.limit().profile().compareTo(current.version()) < 0) {
            neighbours.tell(presence.site(), new PeerMessage.Limit(current));
        }
        if (!presence.limit().restrictions().covers(restrictions.edition())) {
            neighbours.tell(presence.site(), new PeerMessage.Restricted(restrictions));
        }
    }
}
