package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.JsonTable;
import cpms.config.text.Row;
import cpms.core.limits.LimitProfile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Turns the times and values of a table into limits. Where a value is missing, the file's lowest limit holds. */
final class Curve {
    private static final BigDecimal MAX_W = BigDecimal.valueOf(LimitProfile.MAX_W);
    private static final Duration HOUR = Duration.ofHours(1);

    private final Remarks remarks = new Remarks();
    private final Grid grid;
    private final ProfileOptions options;
    private final Times times;
    private final Values values;
    private final Unit usualUnit;
    /** Whether the values are a meter's readings, and each interval's energy the rise to the next. */
    private final boolean areReadings;

    private final Intervals intervals;

    Curve(Grid whole, ProfileOptions options, ZoneId zone) {
        this.grid = Series.chosen(whole, options.series(), remarks);
        this.options = options;
        this.times = Times.of(grid, options, zone, remarks);
        this.values = new Values(grid, times.columns(), options);
        Optional<Unit> own = grid.rows().stream()
                .flatMap(row -> values.units().of(row).stream())
                .findFirst();
        Optional<Unit> named = own.or(values.units()::inTitles);
        this.usualUnit = named.orElse(Unit.KW);
        if (named.isEmpty() && options.peakKw() != null) {
            remarks.changed("the file names no unit, so its values were taken as kW; if they are energy, add unit=kWh");
        } else if (named.isEmpty()) {
            remarks.assumed("the file names no unit, so its values were taken as kW");
        } else if (own.isEmpty()) {
            remarks.assumed("the values were taken as " + usualUnit.symbol() + ", which a title or a footnote names");
        }
        values.requireNoStrayPoints();
        this.areReadings = usualUnit.isEnergy()
                && options.marksEnds() == null
                && times.steps().get(0).stated() == null
                && MeterReadings.areIn(times.steps(), values);
        this.intervals = intervals(times.marks().areEnds() && !areReadings);
    }

    ProfileReading read() {
        int count = intervals.count() - (areReadings ? 1 : 0);
        List<OptionalLong> limitsW =
                IntStream.range(0, count).mapToObj(this::limitW).toList();
        List<Row> missing = IntStream.range(0, count)
                .filter(i -> limitsW.get(i).isEmpty() && !(areReadings && intervals.isBeforeAGap(i)))
                .mapToObj(intervals::row)
                .toList();
        if (!missing.isEmpty() && (!intervals.areRegular() || grid.table() instanceof JsonTable)) {
            throw badValue(missing.get(0));
        } else if (2 * missing.size() > count) {
            throw grid.error(
                    missing.get(0),
                    "most rows have no value under " + quote(values.columnName())
                            + "; remove them, or add column= with another heading");
        }
        long lowestW = limitsW.stream()
                .flatMapToLong(OptionalLong::stream)
                .min()
                .orElseThrow(() -> badValue(intervals.row(0)));
        List<LimitProfile.Point> points = new ArrayList<>();
        List<Row> beforeFilledGaps = new ArrayList<>();
        List<Row> beforeOpenGaps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new LimitProfile.Point(intervals.start(i), limitsW.get(i).orElse(lowestW)));
            if (intervals.isBeforeAGap(i) && isMeasured(i)) {
                points.add(new LimitProfile.Point(intervals.end(i).orElseThrow(), lowestW));
                beforeFilledGaps.add(intervals.row(i));
            } else if (intervals.isBeforeAGap(i) && (intervals.hasRange(i) || count >= Ends.ROWS_OF_AN_EXPORT)) {
                beforeOpenGaps.add(intervals.row(i));
            }
        }
        if (options.peakKw() != null && !intervals.isBeforeAGap(count - 1)) {
            // Nothing is known of the load after the forecast, so it is taken to be the worst that was foreseen.
            intervals.end(count - 1).ifPresent(end -> points.add(new LimitProfile.Point(end, lowestW)));
        }
        if (points.size() > LimitProfile.MAX_POINTS) {
            throw Grid.tooMany(grid.table().text(), intervals.row(count - 1));
        }
        String lowest = "the file's lowest limit of "
                + BigDecimal.valueOf(lowestW, 3).stripTrailingZeros().toPlainString() + " kW";
        remarkOnTheTimes();
        lines(missing)
                .ifPresent(
                        lines -> remarks.changed("there is no value on " + lines + ", so " + lowest + " holds there"));
        lines(beforeFilledGaps)
                .ifPresent(
                        lines -> remarks.changed("there is a gap after " + lines + ", in which " + lowest + " holds"));
        lines(beforeOpenGaps)
                .ifPresent(lines ->
                        remarks.assumed("there is a gap after " + lines + ", through which that line's limit holds"));
        if (!grid.below().isEmpty()) {
            remarks.assumed("line " + grid.below().get(0).line() + " and any below it were taken for a footer");
        }
        return new ProfileReading(
                new LimitProfile(points),
                values.columnName(),
                usualUnit,
                times.zone(),
                times.dateOrder(),
                remarks.all(),
                remarks.changes());
    }

    private Intervals intervals(boolean marksEnds) {
        List<Times.Step> steps = SkippedHour.leftOut(times.steps(), times.zone(), marksEnds, values);
        if (steps.isEmpty()) {
            throw Grid.noPoint(grid.table().text(), grid.rows().get(0));
        } else if (steps.size() < times.steps().size()) {
            remarks.assumed("the empty rows of the hour that the clocks skip were left out");
        }
        return new Intervals(grid, new Timeline(grid.table().text(), times.zone(), marksEnds).sort(steps), marksEnds);
    }

    /** A limit holds until the next. What was measured or forecast for an interval says nothing of the gap after it. */
    private boolean isMeasured(int i) {
        return options.peakKw() != null
                || times.marks() == Ends.Marks.PERIODS
                || times.marks().areEnds()
                || (!intervals.hasRange(i) && unitOf(intervals.row(i)).isEnergy());
    }

    /** Empty if the file says that there is no value. */
    private OptionalLong limitW(int i) {
        Row row = intervals.row(i);
        Optional<BigDecimal> amount = amount(row);
        if (areReadings) {
            amount = amount.flatMap(before -> amount(intervals.row(i + 1)).map(next -> next.subtract(before)))
                    .filter(rise -> rise.signum() >= 0 && !intervals.isBeforeAGap(i));
        }
        if (amount.isEmpty()) {
            return OptionalLong.empty();
        } else if (values.units().arePerHour() && !intervals.spread(i).equals(HOUR)) {
            throw grid.error(
                    "kW/h is no unit, and could mean power or each interval's energy; add unit=kW or unit=kWh");
        }
        BigDecimal watts = unitOf(row)
                .toWatts(
                        amount.get().multiply(options.scale()),
                        () -> areReadings
                                ? Duration.between(intervals.start(i), intervals.start(i + 1))
                                : intervals.spread(i));
        BigDecimal peakKw = options.peakKw();
        BigDecimal limit = peakKw == null
                ? watts
                : peakKw.movePointRight(3).subtract(watts).max(BigDecimal.ZERO);
        if (limit.signum() < 0 || limit.compareTo(MAX_W) > 0) {
            throw badValue(row);
        }
        return OptionalLong.of(limit.setScale(0, RoundingMode.DOWN).longValueExact());
    }

    private Optional<BigDecimal> amount(Row row) {
        return values.isMissing(row)
                ? Optional.empty()
                : Optional.of(values.read(row).orElseThrow(() -> badValue(row)));
    }

    private Unit unitOf(Row row) {
        return values.units().of(row).orElse(usualUnit);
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

    private void remarkOnTheTimes() {
        if (areReadings) {
            remarks.changed(
                    "the values only grow, so they were taken as a meter's readings, and each rise as an interval's energy;"
                            + " if they are not, add stamps=start or end");
        } else if (times.marks() == Ends.Marks.ENDS && options.marksEnds() == null) {
            remarks.assumed("each time was taken as the end of its interval, as the file says");
        } else if (times.marks() == Ends.Marks.LIKELY_ENDS) {
            remarks.changed("the times begin one step after midnight, so each was taken as the end of its interval;"
                    + " if that is wrong, add stamps=start");
        } else if (times.marks() == Ends.Marks.LIKELY_STARTS) {
            remarks.assumed("the times begin one step after midnight, and each was taken as the start of its interval;"
                    + " if that is wrong, add stamps=end");
        }
    }

    private static Optional<String> lines(List<Row> rows) {
        return rows.stream()
                .findFirst()
                .map(first -> "line " + first.line() + (rows.size() == 1 ? "" : " and " + (rows.size() - 1) + " more"));
    }
}
