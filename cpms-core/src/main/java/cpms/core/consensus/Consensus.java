package cpms.core.consensus;

import java.util.List;
import java.util.Optional;

/** A way for sites to agree on one slot. */
public interface Consensus {

    /** Every kind, the default first. */
    static List<Consensus> all() {
        return List.of(new Exact(), new Averaging(Averaging.PUBLISHED_SPLITS));
    }

    static Optional<Consensus> named(String name) {
        return all().stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    /** The name in the settings file. */
    String name();

    /** Begins one site's side of a round. What it has to say goes to {@code wire}, starting at once. */
    Round open(Seat seat, Wire wire);

    /** Carries a vote to a neighbour. It must not call back into the round. */
    interface Wire {
        void send(String neighbour, Vote vote);
    }
}
