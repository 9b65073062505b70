package cpms.simulator.schemes;

import cpms.core.selection.Candidate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Our reading of the ADMM scheme in Table IV, which gives its messages and not its sums: the sharing form of ADMM on
 * equation 1, with each car's power free between 0 and its rating.
 *
 * <p>In each iteration a car sends its power to its site, and the site sends the sum to the aggregator. That answers
 * with an excess and a price, to which the site adds its own before it broadcasts both. At the end a car charges if it
 * holds over half of its rating, so nothing keeps the limit.
 */
final class Admm implements Selector {
    private static final int ITERATIONS = 60;

    /** The watts that one unit of score moves a car by, which is the inverse of ADMM's penalty. */
    private static final double STEP_W = 10_000;

    /** The keeper of one limit. Both of its values are in watts for each car. */
    private static final class Keeper {
        private final long limitW;
        private final int cars;
        private double excessW;
        private double priceW;

        Keeper(long limitW, int cars) {
            this.limitW = limitW;
            this.cars = Math.max(1, cars);
        }

        void hear(double sumW) {
            excessW = Math.max((sumW - limitW) / cars, -priceW);
            priceW += excessW;
        }
    }

    private static final class Site {
        private final List<Candidate> cars;
        private final double[] powersW;
        private final Keeper keeper;

        Site(Problem.Site site) {
            cars = site.ranking().cars();
            powersW = new double[cars.size()];
            keeper = new Keeper(site.limitW(), cars.size());
        }

        double iterate(Keeper aggregator) {
            double pushW = aggregator.excessW + keeper.excessW + aggregator.priceW + keeper.priceW;
            double sumW = 0;
            for (int i = 0; i < powersW.length; i++) {
                Candidate car = cars.get(i);
                // Halved, because each car is held by two limits.
                double wantedW = powersW[i] + (car.score() * STEP_W - pushW) / 2;
                powersW[i] = wantedW < 0 ? 0 : Math.min(wantedW, (double) car.ratedW());
                sumW += powersW[i];
            }
            keeper.hear(sumW);
            return sumW;
        }

        Stream<Candidate> rounded() {
            return IntStream.range(0, powersW.length)
                    .filter(i -> 2 * powersW[i] > cars.get(i).ratedW())
                    .mapToObj(cars::get);
        }
    }

    @Override
    public Selection select(Problem problem) {
        List<Site> sites = problem.sites().stream().map(Site::new).toList();
        Keeper aggregator = new Keeper(problem.limitW(), problem.cars());
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double sumW = 0;
            for (Site site : sites) {
                sumW += site.iterate(aggregator);
            }
            aggregator.hear(sumW);
        }
        long bySites = (long) ITERATIONS * sites.size();
        return new Selection(
                sites.stream().flatMap(Site::rounded).toList(),
                new Traffic(ITERATIONS, (long) ITERATIONS * problem.cars(), 2 * bySites, 0, bySites, 2 * bySites));
    }
}
