package cpms.simulator.schemes;

import cpms.core.selection.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Equation 1, solved by one party that sees every car: branch and bound down the joint ranking. Its first answer is to
 * take each car that fits, and it then undoes its last choices first, which is where a better answer lies.
 */
final class Knapsack {
    private record Item(Candidate car, int site, int kind) {}

    private record Kind(int site, long ratedW) {}

    private final Item[] items;
    private final long[] roomW;
    private final long smallestW;

    /** The items in the answer under way, by rising position, and the value before each was added. */
    private final int[] taken;

    private final double[] valueBefore;

    /** For each kind, the position of a car that was left out. No worse car of its site and size can then be of use. */
    private final int[] leftOutAt;

    private int depth;
    private long leftW;
    private double value;
    private int[] best = {};
    private double bestValue = -1;

    private Knapsack(Problem problem) {
        Map<Kind, Integer> kinds = new HashMap<>();
        List<Item> all = new ArrayList<>();
        for (int site = 0; site < problem.sites().size(); site++) {
            for (Candidate car : problem.sites().get(site).ranking().cars()) {
                all.add(new Item(car, site, kinds.computeIfAbsent(new Kind(site, car.ratedW()), kind -> kinds.size())));
            }
        }
        all.sort(Comparator.comparing(Item::car));
        items = all.toArray(Item[]::new);
        roomW = problem.sites().stream().mapToLong(Problem.Site::limitW).toArray();
        smallestW = kinds.keySet().stream().mapToLong(Kind::ratedW).min().orElse(0);
        taken = new int[items.length];
        valueBefore = new double[items.length];
        leftOutAt = new int[kinds.size()];
        Arrays.fill(leftOutAt, Integer.MAX_VALUE);
        leftW = problem.limitW();
    }

    /** Goes down the joint ranking once, and takes each car that fits. */
    static Selector.Selection inOrder(Problem problem) {
        return new Knapsack(problem).search(0);
    }

    /**
     * The optimum, or the best found in two million steps. Dozens of cars take far fewer. With thousands, the gap to
     * the {@link FractionalOptimum} shows how little can be missing.
     */
    static Selector.Selection best(Problem problem) {
        Knapsack knapsack = new Knapsack(problem);
        // With chargers of one size, the first answer is already the best.
        boolean oneSize =
                Arrays.stream(knapsack.items).allMatch(item -> item.car().ratedW() == knapsack.smallestW);
        return knapsack.search(oneSize ? 0 : 2_000_000);
    }

    private Selector.Selection search(long mostSteps) {
        long steps = descendFrom(0);
        while (depth > 0 && steps < mostSteps) {
            steps += leftOutAt.length + descendFrom(leaveOutLast() + 1);
        }
        return new Selector.Selection(
                Arrays.stream(best).mapToObj(at -> items[at].car()).toList(), Traffic.central(items.length));
    }

    /** Takes what fits for as long as the best answer could still be beaten, and says how many cars it looked at. */
    private int descendFrom(int start) {
        int at = start;
        for (; at < items.length && leftW >= smallestW; at++) {
            Item item = items[at];
            long ratedW = item.car().ratedW();
            if (value + leftW * item.car().score() <= bestValue) {
                break;
            }
            if (at < leftOutAt[item.kind()] && ratedW <= Math.min(leftW, roomW[item.site()])) {
                valueBefore[depth] = value;
                taken[depth++] = at;
                value += item.car().score() * ratedW;
                leftW -= ratedW;
                roomW[item.site()] -= ratedW;
            }
        }
        if (value > bestValue) {
            bestValue = value;
            best = Arrays.copyOf(taken, depth);
        }
        return at - start;
    }

    private int leaveOutLast() {
        int at = taken[--depth];
        Item item = items[at];
        value = valueBefore[depth];
        leftW += item.car().ratedW();
        roomW[item.site()] += item.car().ratedW();
        for (int kind = 0; kind < leftOutAt.length; kind++) {
            if (leftOutAt[kind] > at) {
                leftOutAt[kind] = Integer.MAX_VALUE;
            }
        }
        leftOutAt[item.kind()] = at;
        return at;
    }
}
