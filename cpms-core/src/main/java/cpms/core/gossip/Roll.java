package cpms.core.gossip;

import cpms.core.group.LinkGraph;
import cpms.core.limits.GroupProfile;
import cpms.core.peers.PeerMessage;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The latest presence of every member, and from those the part of the group that can be reached. */
public final class Roll {
    private final String site;
    private final LinkGraph links;
    private final Neighbours neighbours;
    private final Map<String, PeerMessage.Presence> presences = new TreeMap<>();
    private @Nullable Slot announcedIn;

    public Roll(String site, LinkGraph links, Neighbours neighbours) {
        this.site = site;
        this.links = links;
        this.neighbours = neighbours;
    }

    public Optional<PeerMessage.Presence> of(String member) {
        return Optional.ofNullable(presences.get(member));
    }

    /** Takes in a presence, and says whether it is news. */
    public boolean hear(String from, PeerMessage.Presence presence) {
        PeerMessage.Presence known = presences.get(presence.site());
        if (presence.site().equals(site)
                || !links.members().contains(presence.site())
                || (known != null && known.serial() >= presence.serial())) {
            return false;
        }
        presences.put(presence.site(), presence);
        neighbours.spread(presence, from, presence.site());
        return true;
    }

    /** Announces this site whenever its presence changes, and once in each slot to make up for lost messages. */
    public void announce(GroupProfile.Version profile, boolean fits, Slot slot, Instant now) {
        PeerMessage.Presence last = presences.get(site);
        if (last == null
                || !slot.equals(announcedIn)
                || !last.equals(new PeerMessage.Presence(site, last.serial(), neighbours.up(), profile, fits))) {
            PeerMessage.Presence presence =
                    new PeerMessage.Presence(site, neighbours.nextSerial(now), neighbours.up(), profile, fits);
            presences.put(site, presence);
            announcedIn = slot;
            neighbours.spread(presence, site, site);
        }
    }

    /** Tells a neighbour whose link has just come up all that it may have missed. */
    public void brief(String neighbour) {
        presences.values().forEach(presence -> neighbours.tell(neighbour, presence));
    }

    /** The members that can be reached, over links that both of their ends call up. */
    public LinkGraph reachable() {
        Map<String, List<String>> working = new HashMap<>();
        for (String member : links.members()) {
            working.put(
                    member,
                    linksUp(member).stream()
                            .filter(other -> linksUp(other).contains(member))
                            .toList());
        }
        return new LinkGraph(working).around(site);
    }

    private List<String> linksUp(String member) {
        return member.equals(site)
                ? neighbours.up()
                : of(member).map(PeerMessage.Presence::links).orElse(List.of());
    }
}
