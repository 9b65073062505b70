package cpms.core.gossip;

import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.group.Shares;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.Restrictions;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.GroupSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** This site's copy of the group's limit. What is set at any member spreads from neighbour to neighbour. */
public final class GroupLimit {
    /** A member with a working link has a change within moments, unless its site is down. */
    private static final Duration HEARING = Duration.ofSeconds(5);

    private final String site;
    private final long baseW;
    private final Shares shares;
    private final Roll roll;
    private final Neighbours neighbours;
    private final Outbox outbox;
    private GroupProfile current;
    private Restrictions restrictions;

    /** The members that have yet to say that they keep the latest limit. */
    private final Set<String> behind = new HashSet<>();

    /** Since when each of those has not even had it. */
    private final Map<String, Instant> unawareSince = new HashMap<>();

    /** Those that have been unaware of it for too long. They count as out of reach, whatever their links say. */
    private Set<String> silent = Set.of();

    /** The highest limit that those behind may follow. It is null while there are none. */
    private @Nullable FormerLimit former;

    public GroupLimit(
            String site, GroupSettings group, Memory memory, Roll roll, Neighbours neighbours, Outbox outbox) {
        this.site = site;
        this.baseW = group.limitW();
        this.shares = group.shares();
        this.roll = roll;
        this.former = memory.formerGroupLimit();
        if (former != null) {
            awaitAll();
        }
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

    public Absentees absentees() {
        Set<String> reachable = roll.reachable().members();
        Set<String> inReach = silent.isEmpty()
                ? reachable
                : reachable.stream().filter(member -> !silent.contains(member)).collect(Collectors.toSet());
        Set<String> absent = behind.isEmpty()
                ? Set.of()
                : behind.stream().filter(member -> !inReach.contains(member)).collect(Collectors.toSet());
        return new Absentees(absent, inReach, shares, layers(), former == null ? layers() : former.over(baseW));
    }

    /** Notes the members that have not heard of the latest limit in time, ahead of a replan. */
    public void advance(Instant now) {
        Set<String> unaware = behind.stream()
                .filter(member -> roll.of(member)
                        .filter(presence -> presence.limit().covers(version()))
                        .isEmpty())
                .collect(Collectors.toSet());
        unawareSince.keySet().retainAll(unaware);
        silent = new HashSet<>();
        for (String member : unaware) {
            Instant due = unawareSince.computeIfAbsent(member, key -> now).plus(HEARING);
            outbox.wakeBy(due, now);
            if (!now.isBefore(due)) {
                silent.add(member);
            }
        }
    }

    /** Notes the members whose presence says that they keep the latest limit, and forgets the former once all do. */
    public void noteFollowers() {
        behind.removeIf(member -> roll.of(member)
                .filter(presence -> presence.fits() && presence.limit().equals(version()))
                .isPresent());
        if (behind.isEmpty()) {
            remember(null);
        }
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
        LimitsAhead.Layers before = layers();
        current = offered;
        changedFrom(before);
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
        LimitsAhead.Layers before = layers();
        restrictions = restrictions.merge(offered);
        changedFrom(before);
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

    private void changedFrom(LimitsAhead.Layers before) {
        awaitAll();
        if (!behind.isEmpty()) {
            remember((former == null ? FormerLimit.of(before) : former).orHigher(layers()));
            noteFollowers();
        }
    }

    private void awaitAll() {
        behind.addAll(shares.parts().keySet());
        behind.remove(site);
    }

    private void remember(@Nullable FormerLimit limit) {
        if (!Objects.equals(limit, former)) {
            former = limit;
            outbox.store(new Fact.FormerGroupLimit(limit));
        }
    }
}
