package cpms.simulator.report;

import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** The values of figures in long form, one to a row, ready for a pivot table. */
final class SeriesCsv {
    private final StringBuilder csv = new StringBuilder();

    private SeriesCsv() {}

    static String of(List<Figure> figures) {
        SeriesCsv table = new SeriesCsv();
        table.row("figure", "series", "x_axis", "x", "y_axis", "y", "low", "high");
        for (Figure figure : figures) {
            if (figure instanceof Chart chart) {
                chart.series().forEach(series -> table.add(chart, series));
            } else if (figure instanceof Bars bars) {
                bars.groups().forEach(group -> table.add(bars, group));
            }
        }
        return table.csv.toString();
    }

    private void add(Chart chart, Series series) {
        for (Point point : series.points()) {
            row(
                    inert(chart.title()),
                    inert(series.name()),
                    inert(chart.x().caption()),
                    chart.x().cell(point.x()),
                    inert(chart.y().caption()),
                    chart.y().cell(point.y()),
                    point.hasBand() ? chart.y().cell(point.low()) : "",
                    point.hasBand() ? chart.y().cell(point.high()) : "");
        }
    }

    private void add(Bars bars, Bars.Group group) {
        for (int i = 0; i < bars.categories().size(); i++) {
            String value = bars.axis().cell(group.values().get(i));
            row(
                    inert(bars.title()),
                    inert(group.name()),
                    "",
                    inert(bars.categories().get(i)),
                    inert(bars.axis().caption()),
                    value,
                    "",
                    "");
        }
    }

    private void row(Object... cells) {
        csv.append(CSVFormat.RFC4180.format(cells)).append("\r\n");
    }

    /**
     * A spreadsheet runs text that begins like a formula, unless an apostrophe comes first. In much of Europe it also
     * begins a new cell at each semicolon.
     */
    private static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ").replaceAll("(^|;)(?=[\\s\"]*[-=+@])", "$1'");
    }
}
