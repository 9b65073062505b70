package cpms.config.profiles;

import cpms.config.profiles.Times.Step;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the running total that a meter shows from the energy of each interval. */
final class MeterReadings {
    private static final int FEWEST_ROWS = 3;
    private static final int ROWS_OF_A_TREND = 12;
    /** A meter falls only when it is replaced or reset. */
    private static final int RISES_FOR_A_FALL = 50;

    private MeterReadings() {}

    /** The values hardly ever fall, and are far larger than their rises. The fewer they are, the larger they must be. */
    static boolean areIn(List<Step> steps, Values values) {
        double[] readings = steps.stream()
                .sorted(Comparator.comparing(Step::local))
                .flatMap(step -> values.read(step.row()).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
        double[] changes = IntStream.range(1, readings.length)
                .mapToDouble(i -> readings[i] - readings[i - 1])
                .filter(change -> change != 0)
                .sorted()
                .toArray();
        long falls = Arrays.stream(changes).filter(change -> change < 0).count();
        // Values that rise by the same amount in every row were made up, not measured.
        return changes.length >= FEWEST_ROWS - 1
                && (changes.length < readings.length - 1 || changes[0] != changes[changes.length - 1])
                && falls * RISES_FOR_A_FALL < changes.length
                && readings[readings.length / 2]
                        >= changes[changes.length / 2] * (changes.length < ROWS_OF_A_TREND ? 100 : 20);
    }
}
