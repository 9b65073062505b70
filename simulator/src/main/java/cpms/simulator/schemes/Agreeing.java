package cpms.simulator.schemes;

import cpms.config.InputException;
import cpms.core.consensus.Averaging;
import cpms.core.consensus.Consensus;
import cpms.core.consensus.Lockstep;
import cpms.core.consensus.Seat;
import cpms.core.group.Shares;
import cpms.core.selection.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The product's way: the sites play a round of a {@link Consensus}. */
record Agreeing(Consensus consensus) implements Selector {

    /** Some seconds of work for each slot. */
    private static final long MOST_VALUES = 200_000_000;

    @Override
    public Selection select(Problem problem) {
        if (consensus instanceof Averaging averaging && averaging.values(problem.graph()) > MOST_VALUES) {
            throw new InputException(
                    "averaging takes " + averaging.steps(problem.graph()) + " rounds a slot among these "
                            + problem.sites().size() + " sites, too many to play; use exact consensus, or fewer sites");
        }
        Map<String, Long> sharesW = Shares.equal(problem.graph().members()).of(problem.limitW());
        List<Seat> seats = problem.sites().stream()
                .map(site -> new Seat(
                        site.name(), site.ranking(), site.limitW(), problem.topScore(), problem.graph(), sharesW, 0))
                .toList();
        Lockstep.Result result = Lockstep.play(consensus, seats);
        List<Candidate> chosen = new ArrayList<>();
        result.chosen().values().forEach(ranking -> chosen.addAll(ranking.cars()));
        long cars = problem.cars();
        return new Selection(chosen, new Traffic(result.steps(), 2 * cars, cars, result.values(), 0, 0));
    }
}
