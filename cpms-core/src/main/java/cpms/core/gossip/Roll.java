package cpms.core.gossip;

import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitVersion;
import cpms.core.peers.PeerMessage;
import cpms.core.peers.Stance;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The latest presence of every member, and from those the part of the group that can be reached. */
public final class Roll {

    private final String site;
    private final LinkGraph links;
    private final Neighbours neighbours;
    private final Map<String, PeerMessage.Presence> presences = new TreeMap<>();
    private @Nullable Slot announcedIn;
    private @Nullable LinkGraph reachable;
    private @Nullable LinkGraph trading;

    public Roll(String site, LinkGraph links, Neighbours neighbours) {
        this.site = site;
        this.links = links;
        this.neighbours = neighbours;
    }

    public Optional<PeerMessage.Presence> of(String member) {
        return Optional.ofNullable(presences.get(member));
    }

    /** Takes in a presence, and says whether it bears on plans. Whether another member fits is only shown. */
    public boolean hear(String from, PeerMessage.Presence presence) {
        PeerMessage.Presence known = presences.get(presence.site());
        if (presence.site().equals(site)
                || !links.members().contains(presence.site())
                || (known != null && known.serial() >= presence.serial())) {
            return false;
        }
        neighbours.spread(presence, from, presence.site());
        return !isOnSameFooting(enter(presence), presence);
    }

    /** Announces this site whenever its presence changes, and once in each slot to make up for lost messages. */
    public void announce(LimitVersion limit, boolean fits, Stance stance, Slot slot, Instant now) {
        PeerMessage.Presence presence =
                new PeerMessage.Presence(site, neighbours.nextSerial(now), neighbours.up(), limit, fits, stance);
        PeerMessage.Presence last = enter(presence);
        if (last == null || last.fits() != fits || !isOnSameFooting(last, presence) || !slot.equals(announcedIn)) {
            announcedIn = slot;
            neighbours.spread(presence, site, site);
        }
    }

    /** Tells a neighbour whose link has just come up all that it may have missed. */
    public void linkChanged(String neighbour, boolean up) {
        neighbours.set(neighbour, up);
        forgetGraphs();
        presences.values().forEach(presence -> neighbours.tell(neighbour, presence));
    }

    /** Whether the settings link a member to this site. */
    public boolean borders(String member) {
        return links.neighbours(site).contains(member);
    }

    /** The members that can be reached, over links that both of their ends call up. */
    public LinkGraph reachable() {
        if (reachable == null) {
            reachable = among(member -> true);
        }
        return reachable;
    }

    /** The members that this site agrees and trades with: those that it reaches without leaving its own settings. */
    public LinkGraph trading() {
        if (trading == null) {
            Optional<String> own = tradesUnder(site);
            trading = among(member -> member.equals(site) || (own.isPresent() && own.equals(tradesUnder(member))));
        }
        return trading;
    }

    /** Gives the presence that it replaces. */
    private PeerMessage.@Nullable Presence enter(PeerMessage.Presence presence) {
        PeerMessage.Presence known = presences.put(presence.site(), presence);
        if (!isOnSameFooting(known, presence)) {
            forgetGraphs();
        }
        return known;
    }

    private static boolean isOnSameFooting(PeerMessage.@Nullable Presence known, PeerMessage.Presence presence) {
        return known != null
                && known.links().equals(presence.links())
                && known.limit().equals(presence.limit())
                && known.stance().equals(presence.stance());
    }

    private void forgetGraphs() {
        reachable = null;
        trading = null;
    }

    private Optional<String> tradesUnder(String member) {
        return of(member)
                .map(PeerMessage.Presence::stance)
                .filter(stance -> stance.stage() == Stance.Stage.TRADING)
                .map(Stance::fingerprint);
    }

    private LinkGraph among(Predicate<String> which) {
        Map<String, List<String>> working = new HashMap<>();
        for (String member : links.members()) {
            if (which.test(member)) {
                working.put(
                        member,
                        linksUp(member).stream()
                                .filter(other -> linksUp(other).contains(member))
                                .toList());
            }
        }
        return new LinkGraph(working).around(site);
    }

    private List<String> linksUp(String member) {
        return member.equals(site)
                ? neighbours.up()
                : of(member).map(PeerMessage.Presence::links).orElse(List.of());
    }
}
