package cpms.core.consensus;

import cpms.core.group.LinkGraph;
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
        return new AveragingRound(seat, wire, mixing(seat.graph()), splits);
    }

    /** The steps that a round takes, which the links alone decide. */
    public long steps(LinkGraph graph) {
        return graph.members().size() == 1 ? 0 : (long) splits * mixing(graph).stepsPerSplit();
    }

    /** The numbers that cross a link in a round: at each step, every site tells every neighbour all its means. */
    public long values(LinkGraph graph) {
        long linkEnds = graph.members().stream()
                .mapToLong(site -> graph.neighbours(site).size())
                .sum();
        return steps(graph) * linkEnds * AveragingRound.MEANS;
    }

    private Mixing mixing(LinkGraph graph) {
        Mixing mixing = latest;
        if (mixing == null || !mixing.graph().equals(graph)) {
            mixing = Mixing.of(graph);
            latest = mixing;
        }
        return mixing;
    }
}
