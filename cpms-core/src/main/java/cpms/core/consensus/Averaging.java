package cpms.core.consensus;

import org.jspecify.annotations.Nullable;

/**
 * The published method: three bins of score, totalled by iterated averaging, and the bin in which the limit runs out
 * split again and again (section III-C).
 */
public final class Averaging implements Consensus {
    public static final int PUBLISHED_SPLITS = 6;

    private final int splits;

    /** Working out the steps costs as much as a round, and the graph seldom changes. */
    private volatile @Nullable Mixing latest;

    public Averaging(int splits) {
        if (splits < 1) {
            throw new IllegalArgumentException("the range must be split at least once");
        }
        this.splits = splits;
    }

    @Override
    public String name() {
        return "averaging";
    }

    @Override
    public Round open(Seat seat, Wire wire) {
        Mixing mixing = latest;
        if (mixing == null || !mixing.graph().equals(seat.graph())) {
            mixing = Mixing.of(seat.graph());
            latest = mixing;
        }
        return new AveragingRound(seat, wire, mixing, splits);
    }
}
