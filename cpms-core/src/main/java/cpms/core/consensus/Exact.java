package cpms.core.consensus;

import cpms.core.selection.Division;
import cpms.core.selection.Histogram;
import cpms.core.selection.Part;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Floods each site's histogram once. A round takes as many steps as the graph is wide, and then every site works out
 * the same {@link Division}.
 */
public record Exact() implements Consensus {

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

    private static final class Flood implements Round {
        private final Seat seat;
        private final Wire wire;
        private final SortedMap<String, Histogram> heard = new TreeMap<>();
        private long pinnedW;

        Flood(Seat seat, Wire wire) {
            this.seat = seat;
            this.wire = wire;
        }

        @Override
        public void receive(String from, Vote vote) {
            if (vote instanceof Vote.Sums sums
                    && seat.graph().members().contains(sums.site())
                    && heard.putIfAbsent(sums.site(), sums.histogram()) == null) {
                pinnedW += sums.pinnedW();
                for (String neighbour : seat.graph().neighbours(seat.site())) {
                    if (!neighbour.equals(from) && !neighbour.equals(sums.site())) {
                        wire.send(neighbour, sums);
                    }
                }
            }
        }

        @Override
        public boolean isComplete() {
            return heard.size() == seat.graph().members().size();
        }

        @Override
        public Choice choose() {
            Part part =
                    Division.of(heard, seat.limitW(heard.keySet()) - pinnedW).getOrDefault(seat.site(), Part.NONE);
            return new Choice(seat.ranking().take(part), heard.size());
        }
    }
}
