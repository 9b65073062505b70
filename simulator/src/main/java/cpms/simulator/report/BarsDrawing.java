package cpms.simulator.report;

import java.util.List;
import java.util.stream.DoubleStream;

/** Draws {@link Bars}. Each bar has its value beside it, so the axis needs no ticks. */
final class BarsDrawing {
    private static final double THICKNESS = 18;
    private static final double GAP = 12;
    private static final double RIGHT = Drawing.WIDTH - 80;

    private BarsDrawing() {}

    static Drawing of(Bars bars) {
        Drawing drawing = new Drawing(bars.title());
        List<Bars.Group> groups = bars.groups();
        for (int i = 0; groups.size() > 1 && i < groups.size(); i++) {
            drawing.key(groups.get(i).name(), Series.Shape.AREA, Series.tone(i));
        }
        DoubleStream values =
                groups.stream().flatMap(group -> group.values().stream()).mapToDouble(value -> value);
        // On a logarithmic axis the shortest bar must not be its lower end.
        Scale scale = bars.axis().kind() == Axis.Kind.LOG
                ? Scale.roomy(bars.axis(), values)
                : Scale.tight(bars.axis(), DoubleStream.concat(values, DoubleStream.of(0)));
        double left = Math.min(
                RIGHT / 2,
                GAP + bars.categories().stream().mapToDouble(Drawing::widthOf).reduce(0, Math::max));
        double top = drawing.claim(GAP) + GAP / 2;
        for (int category = 0; category < bars.categories().size(); category++) {
            double y = drawing.claim(groups.size() * THICKNESS + GAP);
            drawing.text(bars.categories().get(category), left - 8, y + groups.size() * THICKNESS / 2 + 4, "key end");
            for (int i = 0; i < groups.size(); i++) {
                double value = groups.get(i).values().get(category);
                double length = Math.max(0, Math.min(1, scale.place(value))) * (RIGHT - left);
                drawing.box(left, y + i * THICKNESS, length, THICKNESS - 2, "area " + Series.tone(i));
                drawing.text(Numbers.brief(value), left + length + 6, y + i * THICKNESS + 12.5, "key");
            }
        }
        drawing.rule(left, top, left, drawing.height() - GAP / 2, "axis");
        drawing.text(bars.axis().caption(), left, drawing.claim(Drawing.LINE_HEIGHT) + 13, "");
        return drawing;
    }
}
