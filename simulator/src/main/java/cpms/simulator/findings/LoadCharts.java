package cpms.simulator.findings;

import static java.util.Objects.requireNonNull;

import cpms.simulator.measure.Totals;
import cpms.simulator.measure.Visit;
import cpms.simulator.replay.Replay;
import cpms.simulator.replay.Scheduler;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Block;
import cpms.simulator.report.Chart;
import cpms.simulator.report.Point;
import cpms.simulator.report.Series;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Draws the power that a log's cars take under a limit, beside what they would take uncontrolled. */
final class LoadCharts {
    private static final int DAYS_IN_DETAIL = 3;
    private static final String CONTROLLED = "With cpms";
    private static final String UNCONTROLLED = "Uncontrolled";

    private final Subject subject;
    private final long limitW;

    private final NavigableMap<Instant, Long> controlledW;
    private final NavigableMap<Instant, Long> uncontrolledW;

    LoadCharts(Subject subject, long limitW, Scheduler scheduler) {
        this.subject = subject;
        this.limitW = limitW;
        controlledW =
                Totals.drawW(Replay.of(subject.visits(), limitW, scheduler).traces());
        uncontrolledW =
                Totals.drawW(subject.visits().stream().map(Visit::uncontrolled).toList());
    }

    /** The days around the uncontrolled peak, and then the whole log if it is longer. */
    List<Block> charts() {
        Instant first = controlledW.firstKey();
        Instant last = controlledW.lastKey();
        boolean isShort = Duration.between(first, last).toDays() < DAYS_IN_DETAIL;
        if (isShort) {
            return List.of(detail("Power drawn by all chargers", first, last));
        }
        Instant peak = Collections.max(uncontrolledW.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        LocalDate day = LocalDate.ofInstant(peak, subject.zone()).minusDays(DAYS_IN_DETAIL / 2);
        return List.of(
                detail(
                        "Power around the busiest day, " + subject.day(peak),
                        startOf(day),
                        startOf(day.plusDays(DAYS_IN_DETAIL))),
                chart(
                        "Highest power on each day",
                        Series.blocks(UNCONTROLLED, dailyPeaks(uncontrolledW)).coloured(1),
                        Series.blocks(CONTROLLED, dailyPeaks(controlledW))));
    }

    private Chart detail(String title, Instant from, Instant to) {
        return chart(
                        title,
                        Series.blocks(CONTROLLED, window(controlledW, from, to)),
                        Series.steps(UNCONTROLLED, window(uncontrolledW, from, to)))
                .noted("From " + subject.name() + ", with chargers of " + Words.kw(subject.chargerW())
                        + " and needs known.");
    }

    private Chart chart(String title, Series behind, Series inFront) {
        DoubleSummaryStatistics times = Stream.concat(behind.points().stream(), inFront.points().stream())
                .mapToDouble(Point::x)
                .summaryStatistics();
        List<Point> limit =
                List.of(new Point(times.getMin(), limitW / 1000.0), new Point(times.getMax(), limitW / 1000.0));
        return new Chart(
                title,
                Axis.time("Time in " + subject.zoneName(), subject.zone()),
                Axis.linear("Power", "kW"),
                List.of(
                        behind,
                        inFront,
                        Series.line("Limit of " + Words.kw(limitW), limit).reference()));
    }

    private static List<Point> window(NavigableMap<Instant, Long> drawW, Instant from, Instant to) {
        NavigableMap<Instant, Long> within = new TreeMap<>(drawW.subMap(from, to));
        for (Instant end : List.of(from, to)) {
            Map.Entry<Instant, Long> held = drawW.floorEntry(end);
            within.put(end, held == null ? 0 : held.getValue());
        }
        return points(within);
    }

    /** A run of idle days is a single point, so that one stray year in a log costs nothing. */
    private List<Point> dailyPeaks(NavigableMap<Instant, Long> drawW) {
        NavigableMap<Instant, Long> peaksW = new TreeMap<>();
        drawW.forEach((from, powerW) -> {
            LocalDate day = LocalDate.ofInstant(from, subject.zone());
            Instant until = powerW == 0 ? from : requireNonNull(drawW.higherKey(from));
            do {
                peaksW.merge(startOf(day), powerW, Math::max);
                day = day.plusDays(1);
            } while (startOf(day).isBefore(until));
            peaksW.putIfAbsent(startOf(day), 0L);
        });
        return points(peaksW);
    }

    private static List<Point> points(NavigableMap<Instant, Long> powersW) {
        return powersW.entrySet().stream()
                .map(step -> new Point((double) step.getKey().getEpochSecond(), step.getValue() / 1000.0))
                .toList();
    }

    private Instant startOf(LocalDate day) {
        return day.atStartOfDay(subject.zone()).toInstant();
    }
}
