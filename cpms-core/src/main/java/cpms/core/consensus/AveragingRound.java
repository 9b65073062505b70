package cpms.core.consensus;

import static java.util.Objects.requireNonNull;

import cpms.core.selection.Ranking;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One site's side of {@link Averaging}.
 *
 * <p>Averaging only nears the mean, and sites with different estimates could go on to split different bins. So each
 * split ends with a few steps that take the maximum instead. Every site then holds the same totals, and since
 * averaging preserves the sum, none of them is too low.
 */
final class AveragingRound implements Round {
    private static final int BINS = 3;

    static final int MEANS = BINS + 1;

    /** Keeps floating-point noise from rounding a whole number of watts down. */
    private static final double NOISE_W = 1e-3;

    private final Seat seat;
    private final Consensus.Wire wire;
    private final Mixing mixing;
    private final int splits;
    private final List<String> neighbours;
    private final double[] weights;
    private final Ranking cars;
    private final Map<String, Integer> places = new HashMap<>();

    /** The votes of this step and of the next. No neighbour can be further ahead, since it waits for this site. */
    private final Vote.@Nullable Estimate[][] inbox;

    private final int[] heard = new int[2];

    /** The mean of each bin from the lowest up, and last the mean of the power that cannot be steered. */
    private final double[] meansW = new double[MEANS];

    /** This site's cars in bin b are those from {@code edges[b + 1]} up to {@code edges[b]} in its ranking. */
    private final int[] edges = new int[BINS + 1];

    private double low;
    private double binWidth;
    private long leftW;
    private int split;
    private int step;
    private @Nullable Choice choice;

    AveragingRound(Seat seat, Consensus.Wire wire, Mixing mixing, int splits) {
        this.seat = seat;
        this.wire = wire;
        this.mixing = mixing;
        this.splits = splits;
        neighbours = List.copyOf(seat.graph().neighbours(seat.site()));
        weights = new double[neighbours.size()];
        for (String neighbour : neighbours) {
            weights[places.size()] = Mixing.weight(
                    neighbours.size(), seat.graph().neighbours(neighbour).size());
            places.put(neighbour, places.size());
        }
        inbox = new Vote.Estimate[2][neighbours.size()];
        cars = seat.ranking().cut(seat.roomW());
        leftW = seat.limitW(seat.graph().members());
        binWidth = seat.topScore() / BINS;
        meansW[BINS] = (double) seat.pinnedW();
        sumIntoBins(0, cars.cars().size());
        if (neighbours.isEmpty()) {
            while (choice == null) {
                endSplit();
            }
        } else {
            tellNeighbours();
        }
    }

    @Override
    public void receive(String neighbour, Vote vote) {
        Integer place = places.get(neighbour);
        if (place != null
                && vote instanceof Vote.Estimate estimate
                && (estimate.step() == step || estimate.step() == step + 1)
                && estimate.meansW().size() == MEANS
                && inbox[estimate.step() % 2][place] == null) {
            inbox[estimate.step() % 2][place] = estimate;
            heard[estimate.step() % 2]++;
        }
        while (choice == null && heard[step % 2] == neighbours.size()) {
            iterate();
        }
    }

    @Override
    public boolean isComplete() {
        return choice != null;
    }

    /** An unfinished average says nothing about who is in it, so the site falls back on its own share. */
    @Override
    public Choice choose() {
        return choice != null ? choice : new Choice(cars.cut(seat.limitW(List.of(seat.site())) - seat.pinnedW()), 1);
    }

    private void iterate() {
        boolean averaging = step % mixing.stepsPerSplit() < mixing.meanSteps();
        double[] before = meansW.clone();
        for (int n = 0; n < neighbours.size(); n++) {
            List<Double> theirs = requireNonNull(inbox[step % 2][n]).meansW();
            inbox[step % 2][n] = null;
            for (int i = 0; i < MEANS; i++) {
                meansW[i] = averaging
                        ? meansW[i] + weights[n] * (theirs.get(i) - before[i])
                        : Math.max(meansW[i], theirs.get(i));
            }
        }
        heard[step % 2] = 0;
        if (++step % mixing.stepsPerSplit() == 0) {
            endSplit();
        }
        if (choice == null) {
            tellNeighbours();
        }
    }

    /** Finds the bin in which the limit runs out (equations 14 and 15), and splits or shares it. */
    private void endSplit() {
        leftW -= totalW(BINS);
        meansW[BINS] = 0;
        int bin = BINS - 1;
        while (bin > 0 && totalW(bin) <= leftW) {
            leftW -= totalW(bin--);
        }
        if (++split < splits) {
            low += bin * binWidth;
            binWidth /= BINS;
            sumIntoBins(edges[bin + 1], edges[bin]);
            return;
        }
        // Equation 16: the last bin's power is shared in proportion to what each site has in it.
        long ownW = sumW(edges[bin + 1], edges[bin]);
        long partW =
                totalW(bin) <= leftW ? ownW : (long) ((double) Math.max(0, leftW) * ownW / Math.max(1, totalW(bin)));
        choice = new Choice(
                cars.cut(sumW(0, edges[bin + 1]) + partW),
                seat.graph().members().size());
    }

    /** Equation 12. */
    private long totalW(int bin) {
        return (long) (meansW[bin] * seat.graph().members().size() + NOISE_W);
    }

    private void sumIntoBins(int from, int to) {
        edges[BINS] = from;
        for (int bin = BINS - 1; bin >= 0; bin--) {
            int end = edges[bin + 1];
            while (end < to && (bin == 0 || cars.cars().get(end).score() >= low + bin * binWidth)) {
                end++;
            }
            edges[bin] = end;
            meansW[bin] = (double) sumW(edges[bin + 1], end);
        }
    }

    private long sumW(int from, int to) {
        long sumW = 0;
        for (int i = from; i < to; i++) {
            sumW += cars.cars().get(i).ratedW();
        }
        return sumW;
    }

    private void tellNeighbours() {
        Vote vote = new Vote.Estimate(step, List.of(meansW[0], meansW[1], meansW[2], meansW[BINS]));
        for (String neighbour : neighbours) {
            wire.send(neighbour, vote);
        }
    }
}
