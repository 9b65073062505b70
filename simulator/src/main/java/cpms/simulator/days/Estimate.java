package cpms.simulator.days;

import java.util.Arrays;
import java.util.List;

/**
 * A mean over runs.
 *
 * @param margin half the width of its 95% confidence interval, or NaN after a single run
 */
public record Estimate(double mean, double margin, double max) {

    /** Student's t for 95%, from one degree of freedom up. */
    private static final List<Double> FEW = List.of(12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365);

    public static Estimate of(double... values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double max = Arrays.stream(values).max().orElseThrow();
        int freedom = values.length - 1;
        if (freedom == 0) {
            return new Estimate(mean, Double.NaN, max);
        }
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / freedom;
        return new Estimate(mean, student(freedom) * Math.sqrt(variance / values.length), max);
    }

    /** Past the table, the first terms of its series are right to 0.1%. */
    private static double student(int freedom) {
        double inverse = 1.0 / freedom;
        return freedom <= FEW.size()
                ? FEW.get(freedom - 1)
                : 1.96 + inverse * (2.372 + inverse * (2.823 + inverse * 2.556));
    }
}
