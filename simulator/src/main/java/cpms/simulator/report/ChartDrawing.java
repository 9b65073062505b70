package cpms.simulator.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a {@link Chart}. */
final class ChartDrawing {
    private static final double PLOT_HEIGHT = 280;
    private static final double RIGHT = Drawing.WIDTH - 42;

    /** How far a stroke or a dot may reach out of the plot before it is cut off. */
    private static final double BLEED = 5;

    private final Drawing drawing;
    private final Scale xs;
    private final Scale ys;
    private final double left;
    private final double top;

    private ChartDrawing(Chart chart, List<Series> series, Drawing drawing) {
        this.drawing = drawing;
        List<Point> points =
                series.stream().flatMap(each -> each.points().stream()).toList();
        xs = Scale.tight(chart.x(), points.stream().mapToDouble(Point::x));
        ys = Scale.roomy(chart.y(), points.stream().flatMapToDouble(p -> DoubleStream.of(p.y(), p.low(), p.high())));
        left = 12
                + ys.ticks().stream()
                        .mapToDouble(tick -> Drawing.widthOf(tick.label()))
                        .reduce(30, Math::max);
        drawing.text(chart.y().caption(), 0, drawing.claim(34) + 20, "");
        top = drawing.claim(PLOT_HEIGHT);
    }

    static Drawing of(Chart chart) {
        Drawing drawing = new Drawing(chart.title());
        List<Series> series = stacked(coloured(chart.series()));
        if (series.size() > 1) {
            series.forEach(each -> drawing.key(each.name(), each.shape(), each.tone()));
        }
        ChartDrawing plot = new ChartDrawing(chart, series, drawing);
        plot.drawAxes();
        plot.drawWithinThePlot(series);
        chart.callouts().forEach(plot::draw);
        return drawing;
    }

    private static List<Series> coloured(List<Series> all) {
        Set<String> taken = all.stream().map(Series::tone).collect(Collectors.toSet());
        Iterator<Integer> free = IntStream.iterate(0, n -> n + 1)
                .filter(n -> !taken.contains("c" + n))
                .iterator();
        return all.stream()
                .map(each -> each.tone().isEmpty() ? each.coloured(free.next()) : each)
                .toList();
    }

    /** Turns each area into the band that it fills. */
    private static List<Series> stacked(List<Series> all) {
        Map<Double, Double> heights = new HashMap<>();
        List<Series> stacked = new ArrayList<>();
        for (Series series : all) {
            List<Point> points = new ArrayList<>(series.points());
            if (series.shape() == Series.Shape.AREA) {
                points.replaceAll(point -> {
                    double base = heights.getOrDefault(point.x(), 0.0);
                    return new Point(point.x(), base + point.y(), base, base + point.y());
                });
                points.forEach(point -> heights.put(point.x(), point.y()));
            }
            stacked.add(new Series(series.name(), series.shape(), points, series.tone()));
        }
        return stacked;
    }

    private void drawAxes() {
        double base = top + PLOT_HEIGHT;
        for (Scale.Tick tick : ys.ticks()) {
            drawing.rule(left, y(tick.value()), RIGHT, y(tick.value()), "grid");
            drawing.text(tick.label(), left - 8, y(tick.value()) + 4, "end");
        }
        drawing.rule(left, base, RIGHT, base, "axis");
        for (Scale.Tick tick : xs.ticks()) {
            drawing.rule(x(tick.value()), base, x(tick.value()), base + 5, "axis");
            drawing.text(tick.label(), x(tick.value()), base + 20, "middle");
        }
        drawing.text(xs.axis().caption(), (left + RIGHT) / 2, drawing.claim(48) + 41, "middle");
    }

    /** An inner svg element cuts off what lies beyond the axes, and unlike a clip path it needs no unique id. */
    private void drawWithinThePlot(List<Series> series) {
        double x = left - BLEED;
        double y = top - BLEED;
        double width = RIGHT - left + 2 * BLEED;
        double height = PLOT_HEIGHT + 2 * BLEED;
        String view =
                DoubleStream.of(x, y, width, height).mapToObj(Markup::pixels).collect(Collectors.joining(" "));
        drawing.svg().open("svg", "x", x, "y", y, "width", width, "height", height, "viewBox", view);
        series.stream().filter(each -> !each.points().isEmpty()).forEach(this::draw);
        drawing.svg().close("svg");
    }

    private void draw(Series series) {
        List<Point> points = series.shape() == Series.Shape.STEPS ? withCorners(series.points()) : series.points();
        if (points.size() == 1) {
            Point point = points.get(0);
            if (point.hasBand()) {
                drawing.rule(x(point.x()), y(point.low()), x(point.x()), y(point.high()), "line " + series.tone());
            }
            drawing.dot(x(point.x()), y(point.y()), "dot " + series.tone());
        } else if (series.shape() == Series.Shape.BLOCKS) {
            fill(
                    withCorners(points).stream()
                            .map(point -> new Point(point.x(), point.y(), 0, point.y()))
                            .toList(),
                    "area " + series.tone());
        } else if (series.shape() == Series.Shape.AREA) {
            fill(points, "area " + series.tone());
        } else {
            if (points.stream().anyMatch(Point::hasBand)) {
                fill(points, "band " + series.tone());
            }
            drawing.svg().element("polyline", "", "points", path(points, Point::y), "class", "line " + series.tone());
        }
    }

    private void fill(List<Point> points, String style) {
        List<Point> back = new ArrayList<>(points);
        Collections.reverse(back);
        drawing.svg()
                .element(
                        "polygon",
                        "",
                        "points",
                        path(points, Point::high) + " " + path(back, Point::low),
                        "class",
                        style);
    }

    private void draw(Chart.Callout callout) {
        double x = x(callout.x());
        double y = y(callout.y());
        boolean fits = x + 10 + Drawing.widthOf(callout.text()) < RIGHT;
        drawing.rule(x, y, x, top + PLOT_HEIGHT, "axis");
        drawing.dot(x, y, "dot reference");
        drawing.text(callout.text(), fits ? x + 10 : x - 10, top + PLOT_HEIGHT - 10, fits ? "callout" : "callout end");
    }

    private static List<Point> withCorners(List<Point> steps) {
        List<Point> points = new ArrayList<>(steps.subList(0, 1));
        for (Point step : steps.subList(1, steps.size())) {
            Point held = points.get(points.size() - 1);
            points.add(new Point(step.x(), held.y(), held.low(), held.high()));
            points.add(step);
        }
        return points;
    }

    private String path(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream()
                .map(point -> Markup.pixels(x(point.x())) + "," + Markup.pixels(y(value.applyAsDouble(point))))
                .collect(Collectors.joining(" "));
    }

    private double x(double value) {
        return left + xs.place(value) * (RIGHT - left);
    }

    private double y(double value) {
        return top + (1 - ys.place(value)) * PLOT_HEIGHT;
    }
}
