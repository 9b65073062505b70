package cpms.simulator.report;

import java.util.ArrayList;
import java.util.List;

/** Series over two axes, drawn in the order given. */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Callout> callouts, String note)
        implements Figure {
    /** A point that is marked and named. */
    public record Callout(double x, double y, String text) {}

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of(), "");
    }

    public Chart noted(String text) {
        return new Chart(title, x, y, series, callouts, text);
    }

    public Chart calling(double atX, double atY, String text) {
        List<Callout> more = new ArrayList<>(callouts);
        more.add(new Callout(atX, atY, text));
        return new Chart(title, x, y, series, more, note);
    }
}
