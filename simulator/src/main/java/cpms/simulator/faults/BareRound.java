package cpms.simulator.faults;

import cpms.core.consensus.Averaging;
import cpms.core.group.LinkGraph;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.util.Arrays;
import java.util.List;

/**
 * One slot of the paper's consensus with nothing around it. Sites average for a fixed number of iterations, a lost
 * message is simply missing from its iteration, and each site then acts on its own estimate.
 */
final class BareRound {

    private static final int BINS = 3;

    private final int[][] neighbours;
    private final double loss;
    private final Dice dice;

    /** Sites are numbered in name order. */
    BareRound(LinkGraph links, double loss, Dice dice) {
        List<String> names = List.copyOf(links.members());
        neighbours = names.stream()
                .map(name ->
                        links.neighbours(name).stream().mapToInt(names::indexOf).toArray())
                .toArray(int[][]::new);
        this.loss = loss;
        this.dice = dice;
    }

    /** The cars that charge, at all sites. */
    List<Candidate> choose(List<Ranking> sites, long limitW, double topScore) {
        List<Search> searches =
                sites.stream().map(cars -> new Search(cars, limitW, topScore)).toList();
        for (int split = 0; split < Averaging.PUBLISHED_SPLITS; split++) {
            double[][] meansW = searches.stream().map(Search::sumIntoBins).toArray(double[][]::new);
            for (int i = 0; i < LossyDay.ITERATIONS; i++) {
                meansW = average(meansW);
            }
            for (int site = 0; site < meansW.length; site++) {
                searches.get(site)
                        .narrow(Arrays.stream(meansW[site])
                                .map(meanW -> meanW * sites.size())
                                .toArray());
            }
        }
        return searches.stream().flatMap(search -> search.chosen().stream()).toList();
    }

    /** One iteration with Metropolis weights. A message that is lost one way only changes the sum. */
    private double[][] average(double[][] meansW) {
        double[][] next = new double[meansW.length][];
        for (int site = 0; site < next.length; site++) {
            next[site] = meansW[site].clone();
            for (int other : neighbours[site]) {
                if (!dice.chance(loss)) {
                    double weight = 1.0 / (1 + Math.max(neighbours[site].length, neighbours[other].length));
                    for (int bin = 0; bin < BINS; bin++) {
                        next[site][bin] += weight * (meansW[other][bin] - meansW[site][bin]);
                    }
                }
            }
        }
        return next;
    }

    /** One site's search for the range of scores in which the limit runs out (equations 14 to 18). */
    private static final class Search {
        private final Ranking cars;
        private List<Candidate> undecided;
        private long aboveW;
        private double low;
        private double width;
        private double leftW;
        private double undecidedTotalW;

        Search(Ranking cars, long limitW, double topScore) {
            this.cars = cars;
            undecided = cars.cars();
            width = topScore / BINS;
            leftW = (double) limitW;
        }

        double[] sumIntoBins() {
            double[] sumsW = new double[BINS];
            undecided.forEach(car -> sumsW[bin(car)] += (double) car.ratedW());
            return sumsW;
        }

        void narrow(double[] totalsW) {
            int bin = BINS - 1;
            while (bin > 0 && totalsW[bin] <= leftW) {
                leftW -= totalsW[bin--];
            }
            int last = bin;
            aboveW += undecided.stream()
                    .filter(car -> bin(car) > last)
                    .mapToLong(Candidate::ratedW)
                    .sum();
            undecided = undecided.stream().filter(car -> bin(car) == last).toList();
            undecidedTotalW = totalsW[last];
            low += last * width;
            width /= BINS;
        }

        List<Candidate> chosen() {
            double part = Math.min(1, leftW / Math.max(1, undecidedTotalW));
            return cars.cut(aboveW + (long) (part * Ranking.of(undecided).totalW()))
                    .cars();
        }

        private int bin(Candidate car) {
            return (int) Math.max(0, Math.min(BINS - 1, (car.score() - low) / width));
        }
    }
}
