package cpms.simulator.studies;

import cpms.simulator.days.Estimate;
import cpms.simulator.days.Measure;
import cpms.simulator.days.Sample;
import cpms.simulator.report.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes results into the cells of tables. */
final class Cells {
    /** Where a figure is not known, or has no meaning. */
    static final String NONE = "";

    static final String MEANINGS =
            "PrX: percent of cars that leave with at least X% of charge. Under half: cars that got less than half of their need.";

    private Cells() {}

    static String of(Sample sample, Measure measure) {
        return of(sample.estimate(measure), measure.decimals());
    }

    static String of(Estimate estimate, int decimals) {
        String mean = Numbers.fixed(estimate.mean(), decimals);
        boolean shows = estimate.margin() >= Math.pow(10, -decimals) / 2;
        return shows ? mean + " ±" + Numbers.fixed(estimate.margin(), decimals) : mean;
    }

    /** Some labels, and then a cell for each item. */
    static <T> List<String> row(List<String> labels, List<T> items, Function<T, String> cell) {
        return Stream.concat(labels.stream(), items.stream().map(cell)).toList();
    }
}
