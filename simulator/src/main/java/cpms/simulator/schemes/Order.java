package cpms.simulator.schemes;

import cpms.core.scoring.Demand;
import cpms.core.scoring.Policy;
import java.util.function.ToDoubleFunction;

/** A policy that only puts cars in a queue. */
record Order(String name, ToDoubleFunction<Demand> rank) implements Policy {

    /** Equal scores are ranked by arrival. */
    static final Order ARRIVAL = new Order("arrival", demand -> 1);

    static final Order DEPARTURE = new Order("departure", demand -> 1.0 / (1 + demand.slotsLeft()));

    @Override
    public double score(Demand demand) {
        return rank.applyAsDouble(demand);
    }

    @Override
    public double topScore() {
        return 1;
    }
}
