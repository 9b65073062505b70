package cpms.config.profiles;

import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One column of a profile's table.
 *
 * @param labels what stands above its values, nearest first
 * @param sample its first cells that are not empty
 */
record Column(int index, List<String> labels, List<String> sample, Shape shape) {
    /** What a row of units or formats has under the names. */
    private static final Pattern NO_NAME = Pattern.compile(
            "(?i)[(\\[]?(?:[kmg]?wh?|-|%|a|kva|utc|[dmyhjt]{2,4}[-./:][dmyhjts./: -]+)[)\\]]?|\\([^()]*\\)");

    /** What its values look like. A range has the shape of its start. */
    enum Shape {
        DATE_AND_TIME,
        DATE,
        CLOCK,
        NUMBER,
        OTHER;

        static Shape of(String cell) {
            if (Amount.matches(cell)) {
                return NUMBER;
            }
            return TimeCell.parse(cell)
                    .map(time -> Stamp.parse(time.from())
                            .map(stamp -> stamp.clock() == null ? DATE : DATE_AND_TIME)
                            .orElse(CLOCK))
                    .orElse(OTHER);
        }

        boolean isTime() {
            return this != NUMBER && this != OTHER;
        }
    }

    /** Seconds since the epoch look like any number, so they are times only in the column that is known to hold them. */
    static Column of(int index, List<Row> header, List<Row> rows, boolean holdsTimes) {
        List<String> labels = new ArrayList<>(cells(header, index));
        Collections.reverse(labels);
        List<String> sample = cells(rows, index);
        Map<Shape, Long> counts = sample.stream()
                .map(cell -> holdsTimes && Amount.matches(cell) && Stamp.matches(cell)
                        ? Shape.DATE_AND_TIME
                        : Shape.of(cell))
                .filter(shape -> shape != Shape.OTHER)
                .collect(
                        Collectors.groupingBy(shape -> shape, () -> new EnumMap<>(Shape.class), Collectors.counting()));
        Shape commonest = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Shape.OTHER);
        // A spreadsheet drops the time at midnight.
        boolean timed = commonest == Shape.DATE && counts.containsKey(Shape.DATE_AND_TIME);
        return new Column(index, labels, sample, timed ? Shape.DATE_AND_TIME : commonest);
    }

    Column sampledFrom(List<Row> rows) {
        List<String> cells = cells(rows, index);
        return new Column(index, labels, cells, cells.isEmpty() ? Shape.OTHER : shape);
    }

    /** Its heading, or its number if it has none. */
    String name() {
        if (labels.isEmpty()) {
            return String.valueOf(index + 1);
        }
        return labels.size() > 1 && NO_NAME.matcher(labels.get(0)).matches()
                ? labels.get(1) + " " + labels.get(0)
                : labels.get(0);
    }

    boolean isHeaded(Pattern words) {
        return new Heading(name()).has(words);
    }

    boolean holdsPrices() {
        boolean namesAPower = Unit.namedIn(name()).stream().anyMatch(unit -> !unit.isEnergy()) && !name().contains("/");
        return new Heading(name()).isAPrice() && !namesAPower;
    }

    boolean allMatch(Pattern form) {
        return !sample.isEmpty() && sample.stream().allMatch(form.asMatchPredicate());
    }

    private static List<String> cells(List<Row> rows, int index) {
        return rows.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
