package cpms.core.consensus;

import java.util.Arrays;

/**
 * How much of a disagreement can be left after one step of averaging: the second largest eigenvalue of the weights, in
 * size. Trying it out would take millions of steps on a line of 1,000 sites, where Lanczos's method takes 1,000.
 */
final class SlowestMode {
    private static final double NEGLIGIBLE = 1e-12;

    private SlowestMode() {}

    /** Works on two steps at a time, so that a disagreement that changes sign counts as well. */
    static double factor(int[][] neighbours) {
        int size = neighbours.length;
        double[] diagonal = new double[size];
        double[] beside = new double[size];
        double[] previous = new double[size];
        double[] current = new double[size];
        // Any start will do that shares no symmetry with the graph.
        Arrays.setAll(current, site -> StrictMath.sin((site + 1.0) * (site + 1.0)));
        int order = 0;
        for (double length = normalise(current); order < size && length > NEGLIGIBLE; order++) {
            beside[order] = order == 0 ? 0 : length;
            double[] next = average(neighbours, average(neighbours, current));
            diagonal[order] = dot(next, current);
            for (int site = 0; site < size; site++) {
                next[site] -= diagonal[order] * current[site] + beside[order] * previous[site];
            }
            length = normalise(next);
            previous = current;
            current = next;
        }
        return Math.sqrt(largestEigenvalue(Arrays.copyOf(diagonal, order), beside));
    }

    private static double[] average(int[][] neighbours, double[] values) {
        double[] next = values.clone();
        for (int site = 0; site < values.length; site++) {
            for (int other : neighbours[site]) {
                next[site] += Mixing.weight(neighbours[site].length, neighbours[other].length)
                        * (values[other] - values[site]);
            }
        }
        return next;
    }

    /** Takes out the mean, on which the sites agree, scales the rest to length 1, and gives its length before. */
    private static double normalise(double[] values) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
        }
        double length = Math.sqrt(dot(values, values));
        for (int i = 0; i < values.length; i++) {
            values[i] /= length;
        }
        return length;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Of a tridiagonal matrix, by bisection: a number is above all eigenvalues if it leaves every pivot positive. */
    private static double largestEigenvalue(double[] diagonal, double[] beside) {
        double low = 0;
        double high = 1;
        while (high - low > NEGLIGIBLE) {
            double middle = (low + high) / 2;
            double pivot = 1;
            for (int i = 0; i < diagonal.length && pivot > 0; i++) {
                pivot = middle - diagonal[i] - beside[i] * beside[i] / pivot;
            }
            if (pivot > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }
}
