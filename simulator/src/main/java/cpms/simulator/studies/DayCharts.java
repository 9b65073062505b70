package cpms.simulator.studies;

import cpms.config.scenarios.Day;
import cpms.config.scenarios.Scenario;
import cpms.simulator.days.Outcome;
import cpms.simulator.days.Play;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Chart;
import cpms.simulator.report.Point;
import cpms.simulator.report.Series;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Draws single days in the three ways of the paper's Figure 5. */
final class DayCharts {
    private static final Axis TIME = Axis.hours("Time of day");

    /** A day as it was played. Its name, if it has one, tells it from the others in a chart. */
    record Played(String name, Scenario scenario, List<Outcome.Slot> slots) {
        String label(String what) {
            return name.isEmpty() ? what : what + ", " + name;
        }

        /** The last value is repeated, so that its step has an end. */
        List<Point> points(IntFunction<Number> watts) {
            Day day = scenario.day();
            double[] kw = IntStream.rangeClosed(0, day.slots())
                    .mapToDouble(slot ->
                            watts.apply(Math.min(slot, day.slots() - 1)).doubleValue() / 1000)
                    .toArray();
            return Point.evenly(day.start().toSecondOfDay() / 3600.0, day.slotHours(), kw);
        }

        List<Point> totalLoad() {
            return points(
                    slot -> scenario.baseLoadW().get(slot) + slots.get(slot).chargingW());
        }
    }

    private DayCharts() {}

    /** The days must differ only in their limits. The seed gives the same cars once more, uncontrolled. */
    static Chart load(String title, List<Played> days, long seed) {
        Scenario first = days.get(0).scenario();
        Played uncontrolled = new Played(
                "", first, Play.day(first, Scheme.uncontrolled(), seed).slots());
        List<Series> series = new ArrayList<>();
        if (Collections.max(first.baseLoadW()) > 0) {
            series.add(Series.area("Base load", uncontrolled.points(first.baseLoadW()::get))
                    .muted());
        }
        series.add(Series.steps("Uncontrolled", uncontrolled.totalLoad()).coloured(days.size()));
        series.addAll(pairs(
                days,
                "Scheduled",
                Played::totalLoad,
                "Limit",
                day -> day.points(day.scenario().limitW()::get)));
        return new Chart(title, TIME, Axis.linear("Power", "kW"), series);
    }

    static Chart charging(String title, List<Played> days) {
        return new Chart(
                title,
                TIME,
                Axis.linear("Power", "kW"),
                pairs(
                        days,
                        "Charging",
                        day -> day.points(slot -> day.slots().get(slot).chargingW()),
                        "Available",
                        day -> day.points(day.scenario()::chargingLimitW)));
    }

    static Chart objective(String title, List<Played> days) {
        return new Chart(
                title,
                TIME,
                Axis.linear("Sum of score times power", "kW"),
                pairs(
                        days,
                        "Chosen",
                        day -> day.points(slot -> day.slots().get(slot).value()),
                        "Optimum",
                        day -> day.points(slot -> day.slots().get(slot).optimum())));
    }

    /** For each day, what happened in colour, and over it in dashes what it is held against. */
    private static List<Series> pairs(
            List<Played> days,
            String name,
            Function<Played, List<Point>> actual,
            String referenceName,
            Function<Played, List<Point>> reference) {
        List<Series> series = new ArrayList<>();
        days.forEach(day ->
                series.add(Series.steps(day.label(name), actual.apply(day)).coloured(series.size())));
        days.forEach(day -> series.add(
                Series.steps(day.label(referenceName), reference.apply(day)).reference()));
        return series;
    }
}
