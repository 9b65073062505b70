package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.Row;
import cpms.core.limits.LimitProfile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the times and values of a table into limits. */
final class Curve {
    private static final BigDecimal MAX_W = BigDecimal.valueOf(LimitProfile.MAX_W);

    private final Grid grid;
    private final ProfileOptions options;
    private final Times times;
    private final Values values;
    private final Unit usualUnit;
    private final List<String> warnings = new ArrayList<>();

    Curve(Grid grid, ProfileOptions options, ZoneId zone) {
        this.grid = grid;
        this.options = options;
        this.times = Times.of(grid, options, zone);
        this.values = new Values(grid, times.columns(), options);
        Optional<Unit> own = grid.rows().stream()
                .flatMap(row -> values.units().of(row).stream())
                .findFirst();
        Optional<Unit> named = own.or(values.units()::inTitles);
        this.usualUnit = named.orElse(Unit.KW);
        if (named.isEmpty()) {
            warnings.add("the file names no unit, so its values were taken as kW");
        } else if (own.isEmpty()) {
            warnings.add("the values were taken as " + usualUnit.symbol() + ", which a title or a footnote names");
        }
    }

    ProfileReading read() {
        values.requireNoStrayPoints();
        List<Times.Step> steps =
                times.steps().stream().filter(step -> !isPlaceholder(step)).toList();
        if (steps.isEmpty()) {
            throw Grid.noPoint(grid.table().text(), grid.rows().get(0));
        }
        Intervals intervals = new Intervals(
                grid,
                new Timeline(grid.table().text(), times.zone(), times.marksEnds()).sort(steps),
                times.marksEnds());
        List<LimitProfile.Point> points = new ArrayList<>();
        for (int i = 0; i < intervals.count(); i++) {
            points.add(new LimitProfile.Point(intervals.start(i), limitW(intervals, i)));
        }
        if (options.peakKw() != null) {
            // Nothing is known of the load after the forecast, so it is taken to be the worst that was foreseen.
            long lowestW =
                    points.stream().mapToLong(LimitProfile.Point::limitW).min().orElseThrow();
            intervals.end().ifPresent(end -> points.add(new LimitProfile.Point(end, lowestW)));
        }
        if (points.size() > LimitProfile.MAX_POINTS) {
            throw Grid.tooMany(grid.table().text(), intervals.row(intervals.count() - 1));
        }
        warnOfWhatWasAssumed(intervals);
        return new ProfileReading(
                new LimitProfile(points),
                values.columnName(),
                usualUnit,
                times.zone(),
                times.dateOrder(),
                List.copyOf(warnings));
    }

    /** Some exports keep empty rows for the hour that the clocks skip. */
    private boolean isPlaceholder(Times.Step step) {
        return step.offset() == null
                && times.zone().getRules().getValidOffsets(step.local()).isEmpty()
                && !values.hasValue(step.row());
    }

    private long limitW(Intervals intervals, int i) {
        Row row = intervals.row(i);
        BigDecimal amount = values.read(row).orElseThrow(() -> badValue(row)).multiply(options.scale());
        BigDecimal watts = values.units().of(row).orElse(usualUnit).toWatts(amount, () -> intervals.spread(i));
        BigDecimal peakKw = options.peakKw();
        BigDecimal limit = peakKw == null
                ? watts
                : peakKw.movePointRight(3).subtract(watts).max(BigDecimal.ZERO);
        if (limit.signum() < 0 || limit.compareTo(MAX_W) > 0) {
            throw badValue(row);
        }
        return limit.setScale(0, RoundingMode.DOWN).longValueExact();
    }

    private InputException badValue(Row row) {
        return grid.error(
                row,
                "the %s is %s; write a number that gives a limit from 0 to %d kW"
                        .formatted(
                                options.peakKw() == null ? "limit" : "load",
                                quote(values.cell(row)),
                                LimitProfile.MAX_W / 1000));
    }

    private void warnOfWhatWasAssumed(Intervals intervals) {
        if (times.marksEnds()) {
            warnings.add("each time was taken as the end of its interval, as the file says");
        }
        intervals
                .firstBeforeAGap(options.peakKw() != null)
                .ifPresent(row -> warnings.add(
                        "there is a gap after line " + row.line() + ", through which that line's limit holds"));
        if (!grid.below().isEmpty()) {
            warnings.add("line " + grid.below().get(0).line() + " and any below it were taken for a footer");
        }
    }
}
