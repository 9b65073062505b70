package cpms.simulator.report;

import java.util.List;
import java.util.stream.IntStream;

/** A value of a series. If {@code low} and {@code high} differ, they are drawn as a band around it. */
public record Point(double x, double y, double low, double high) {
    public Point {
        if (!Double.isFinite(x + y + low + high)) {
            throw new IllegalArgumentException("cannot draw " + y + " (" + low + " to " + high + ") at " + x);
        }
    }

    public Point(double x, double y) {
        this(x, y, y, y);
    }

    public static List<Point> evenly(double firstX, double stepX, double[] ys) {
        return IntStream.range(0, ys.length)
                .mapToObj(i -> new Point(firstX + i * stepX, ys[i]))
                .toList();
    }

    boolean hasBand() {
        return low < high;
    }
}
