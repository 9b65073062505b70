package cpms.config.sessions;

import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One column of a log, with the shape that most of its values have. */
record Column(int index, Heading heading, Shape shape) {

    enum Shape {
        DATE_AND_TIME,
        DATE,
        TIME,
        NUMBER,
        /** Text, or nothing at all. */
        OTHER
    }

    static Column of(int index, Row header, List<Row> sample) {
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        sample.forEach(row -> counts.merge(shapeOf(row.cell(index)), 1, Integer::sum));
        // Blanks and their many spellings may outnumber the values. A spreadsheet drops the time at midnight.
        counts.remove(Shape.OTHER);
        if (counts.containsKey(Shape.DATE_AND_TIME)) {
            counts.remove(Shape.DATE);
        }
        Shape shape = counts.entrySet().stream()
                .max(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(Shape.OTHER);
        return new Column(index, new Heading(header.cell(index)), shape);
    }

    String name() {
        return heading.name();
    }

    private static Shape shapeOf(String cell) {
        if (Stamp.isClock(cell)) {
            return Shape.TIME;
        }
        return Stamp.parse(cell)
                .map(stamp -> stamp.clock() == null ? Shape.DATE : Shape.DATE_AND_TIME)
                .orElseGet(() -> Energies.matches(cell) ? Shape.NUMBER : Shape.OTHER);
    }
}
