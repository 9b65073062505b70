package cpms.core.gossip;

import cpms.core.effects.Outbox;
import cpms.core.peers.PeerMessage;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The links that a site can use now. */
public final class Neighbours {
    private final Set<String> linked;
    private final Outbox outbox;
    private final SortedSet<String> up = new TreeSet<>();
    private long serial;

    public Neighbours(Set<String> linked, Outbox outbox) {
        this.linked = linked;
        this.outbox = outbox;
    }

    public void set(String neighbour, boolean isUp) {
        if (isUp && linked.contains(neighbour)) {
            up.add(neighbour);
        } else {
            up.remove(neighbour);
        }
    }

    public List<String> up() {
        return List.copyOf(up);
    }

    public void tell(String neighbour, PeerMessage message) {
        if (up.contains(neighbour)) {
            outbox.tell(neighbour, message);
        }
    }

    /** Passes news on to every neighbour but the one that brought it and the one that it is about. */
    public void spread(PeerMessage message, String from, String author) {
        for (String neighbour : up) {
            if (!neighbour.equals(from) && !neighbour.equals(author)) {
                outbox.tell(neighbour, message);
            }
        }
    }

    /** Serials follow the clock, so those after a restart are higher than those before it without being stored. */
    public long nextSerial(Instant now) {
        serial = Math.max(serial + 1, now.toEpochMilli() * 1000);
        return serial;
    }
}
