package cpms.simulator.schemes;

import cpms.core.consensus.Averaging;
import cpms.core.consensus.Consensus;
import cpms.core.scoring.PaperPolicy;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import java.util.List;

/**
 * A whole way to decide a slot: how cars are scored, and how they are then picked.
 *
 * @param name what tables and JSON call it
 */
public record Scheme(String name, Policy policy, Selector selector) {

    /** The product's own classes. */
    public static Scheme of(Policy policy, Consensus consensus) {
        return new Scheme(policy.name() + ", " + consensus.name(), policy, new Agreeing(consensus));
    }

    /** What a site does unless it is told otherwise. */
    public static Scheme byDefault() {
        Rules rules = Rules.defaults();
        return of(rules.policy(), rules.consensus());
    }

    /** The paper's score, with averaging, six splits and no filling. */
    public static Scheme asPublished() {
        return of(new PaperPolicy(), new Averaging(Averaging.PUBLISHED_SPLITS));
    }

    /** Every baseline, the simplest first. */
    public static List<Scheme> baselines() {
        return List.of(uncontrolled(), firstCome(), earliestDeparture(), centralOptimum(), admm());
    }

    public static Scheme uncontrolled() {
        return new Scheme("uncontrolled", Order.ARRIVAL, new Uncontrolled());
    }

    public static Scheme firstCome() {
        return new Scheme("first come", Order.ARRIVAL, Knapsack::inOrder);
    }

    /** Cars that leave in the same slot are served by arrival. */
    public static Scheme earliestDeparture() {
        return new Scheme("earliest departure", Order.DEPARTURE, Knapsack::inOrder);
    }

    /** Equation 1 with the scores of equation 4, slot by slot. It has no foresight. */
    public static Scheme centralOptimum() {
        return new Scheme("central optimum", new PaperPolicy(), Knapsack::best);
    }

    public static Scheme admm() {
        return new Scheme("ADMM (our reading)", new PaperPolicy(), new Admm());
    }

    /** Whether it pays any heed to a limit. */
    public boolean isControlled() {
        return !(selector instanceof Uncontrolled);
    }

    /** Whether its scores stand for anything but an order, so that a gap to the optimum has a meaning. */
    public boolean weighsCars() {
        return !(policy instanceof Order);
    }
}
