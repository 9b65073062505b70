package cpms.simulator.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An axis with its ends settled: where a value lies along it, and where its ticks go. */
record Scale(Axis axis, double min, double max) {
    record Tick(double value, String label) {}

    private static final int WANTED_TICKS = 7;

    /** Ends at the outermost values. */
    static Scale tight(Axis axis, DoubleStream values) {
        boolean log = axis.kind() == Axis.Kind.LOG;
        DoubleSummaryStatistics range =
                values.filter(value -> !log || value > 0).summaryStatistics();
        double min = Objects.requireNonNullElse(axis.min(), range.getCount() == 0 ? 1 : range.getMin());
        double max = Objects.requireNonNullElse(axis.max(), range.getMax());
        return new Scale(axis, min, max > min ? max : log ? 10 * min : min + 1);
    }

    /** Ends at the ticks beyond the outermost values and 0. */
    static Scale roomy(Axis axis, DoubleStream values) {
        Scale tight = tight(axis, DoubleStream.concat(values, DoubleStream.of(0)));
        double step = tight.step();
        boolean log = axis.kind() == Axis.Kind.LOG;
        double min = log ? Math.pow(10, Math.floor(Math.log10(tight.min))) : Math.floor(tight.min / step) * step;
        double max = log ? Math.pow(10, Math.ceil(Math.log10(tight.max))) : Math.ceil(tight.max / step - 1e-9) * step;
        return new Scale(axis, axis.min() == null ? min : tight.min, axis.max() == null ? max : tight.max);
    }

    /** From 0 at the lower end to 1 at the upper. */
    double place(double value) {
        return axis.kind() == Axis.Kind.LOG
                ? Math.log(Math.max(value, min) / min) / Math.log(max / min)
                : (value - min) / (max - min);
    }

    List<Tick> ticks() {
        return switch (axis.kind()) {
            case LINEAR -> numbered(multiples(step()));
            case LOG -> numbered(decades());
            case HOURS ->
                multiples(hourStep())
                        .mapToObj(hours -> new Tick(hours, timeOfDay(hours)))
                        .toList();
            case TIME -> TimeTicks.between(min, max, axis.zone());
        };
    }

    private double step() {
        double least = (max - min) / WANTED_TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(n -> n * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    private double hourStep() {
        double least = (max - min) / 12;
        return DoubleStream.of(0.25, 0.5, 1, 2, 3, 6, 12)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(24 * Math.ceil(least / 24));
    }

    private DoubleStream multiples(double step) {
        return LongStream.rangeClosed((long) Math.ceil(min / step - 1e-9), (long) Math.floor(max / step + 1e-9))
                .mapToDouble(n -> n * step);
    }

    private DoubleStream decades() {
        double[] within = max / min > 100 ? new double[] {1} : new double[] {1, 2, 5};
        return IntStream.rangeClosed((int) Math.floor(Math.log10(min)), (int) Math.ceil(Math.log10(max)))
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(within).map(n -> n * Math.pow(10, power)))
                .filter(value -> value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9));
    }

    private static List<Tick> numbered(DoubleStream values) {
        return values.mapToObj(value -> new Tick(value, Numbers.grouped(value))).toList();
    }

    private static String timeOfDay(double hours) {
        int minutes = Math.floorMod(Math.round(hours * 60), 24 * 60);
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }
}
