package cpms.core.consensus;

import cpms.core.selection.Division;
import cpms.core.selection.Histogram;
import cpms.core.selection.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Floods each site's histogram once. A round takes as many steps as the graph is wide, and then every site works out
 * the same {@link Division}.
 */
public final class Exact implements Consensus {

    private record Divided(Map<String, Histogram> histograms, long limitW, Map<String, Part> parts) {}

    /** Sites in one process hear the same histograms, so only the first of them need divide. */
    private volatile @Nullable Divided latest;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public Round open(Seat seat, Wire wire) {
        Flood round = new Flood(seat, wire);
        round.receive(
                seat.site(), new Vote.Sums(seat.site(), Histogram.of(seat.ranking(), seat.roomW()), seat.pinnedW()));
        return round;
    }

    private Map<String, Part> divide(Map<String, Histogram> histograms, long limitW) {
        Divided divided = latest;
        if (divided == null
                || divided.limitW() != limitW
                || !divided.histograms().equals(histograms)) {
            divided = new Divided(new HashMap<>(histograms), limitW, Division.of(new TreeMap<>(histograms), limitW));
            latest = divided;
        }
        return divided.parts();
    }

    private final class Flood implements Round {
        private final Seat seat;
        private final Wire wire;
        private final Set<String> members;
        private final List<String> neighbours;
        private final Map<String, Histogram> heard = new HashMap<>();
        private long pinnedW;

        Flood(Seat seat, Wire wire) {
            this.seat = seat;
            this.wire = wire;
            members = seat.graph().members();
            neighbours = List.copyOf(seat.graph().neighbours(seat.site()));
        }

        @Override
        public void receive(String from, Vote vote) {
            if (vote instanceof Vote.Sums sums && !heard.containsKey(sums.site()) && members.contains(sums.site())) {
                heard.put(sums.site(), sums.histogram());
                pinnedW += sums.pinnedW();
                for (String neighbour : neighbours) {
                    if (!neighbour.equals(from) && !neighbour.equals(sums.site())) {
                        wire.send(neighbour, sums);
                    }
                }
            }
        }

        @Override
        public boolean isComplete() {
            return heard.size() == members.size();
        }

        @Override
        public Choice choose() {
            Part part = divide(heard, seat.limitW(heard.keySet()) - pinnedW).getOrDefault(seat.site(), Part.NONE);
            return new Choice(seat.ranking().take(part), heard.size());
        }
    }
}
