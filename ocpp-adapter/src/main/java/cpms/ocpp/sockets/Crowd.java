package cpms.ocpp.sockets;

import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/**
 * A bounded number of places, shared fairly among hosts. Turning newcomers away would let one host lock all others out,
 * so it is the busiest host that loses a place. Thread-safe.
 */
public final class Crowd {
    /** One IPv6 subscriber has a whole /64. */
    private static final int HOST_BYTES = 8;

    /** Which of the busiest host's places is lost. */
    public enum Loser {
        /** Where lingering is suspect. */
        OLDEST,
        /** Where they queue for us, and the oldest is about to be served. */
        NEWEST
    }

    private record Place(String host, long serial, Runnable onLoss) {}

    private final int capacity;
    private final Loser loser;
    private final Map<String, Deque<Place>> hosts = new HashMap<>();
    private int size;
    private long serial;

    public Crowd(int capacity, Loser loser) {
        this.capacity = capacity;
        this.loser = loser;
    }

    /**
     * Returns what gives the place up, which may be run more than once.
     *
     * @param onLoss run on the thread of whoever takes the place, perhaps before this returns
     */
    public Runnable join(InetAddress address, Runnable onLoss) {
        byte[] bytes = address.getAddress();
        String host = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, HOST_BYTES));
        Place place;
        Place lost = null;
        synchronized (this) {
            place = new Place(host, serial++, onLoss);
            hosts.computeIfAbsent(host, first -> new ArrayDeque<>()).add(place);
            if (++size > capacity) {
                lost = weakest();
                leave(lost);
            }
        }
        if (lost != null) {
            lost.onLoss().run();
        }
        return () -> leave(place);
    }

    private Place weakest() {
        Comparator<Deque<Place>> busiest = Comparator.comparingInt(Deque::size);
        return loser == Loser.OLDEST
                ? Collections.max(
                                hosts.values(),
                                busiest.thenComparingLong(
                                        places -> -places.getFirst().serial()))
                        .getFirst()
                : Collections.max(
                                hosts.values(),
                                busiest.thenComparingLong(
                                        places -> places.getLast().serial()))
                        .getLast();
    }

    private synchronized void leave(Place place) {
        Deque<Place> places = hosts.get(place.host());
        if (places != null && places.remove(place)) {
            size--;
            if (places.isEmpty()) {
                hosts.remove(place.host());
            }
        }
    }
}
