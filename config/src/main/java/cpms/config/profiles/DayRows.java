package cpms.config.profiles;

import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unfolds a table that has a row for each day and a column for each time of day, from midnight on. */
final class DayRows {
    private static final int FEWEST_TIMES = 24;
    private static final Pattern MIDNIGHT = Pattern.compile("(?i)0?0:00(?::00)?|12:00 ?am");

    private DayRows() {}

    /** Stops after {@code most} rows. */
    static List<Row> unfolded(List<Row> rows, int most) {
        List<Row> sample = Grid.head(rows);
        for (int i = 0; i < sample.size(); i++) {
            Row header = sample.get(i);
            List<Integer> times = IntStream.range(0, header.width())
                    .filter(column -> Stamp.isClock(start(header, column)))
                    .boxed()
                    .toList();
            if (times.size() >= FEWEST_TIMES
                    && MIDNIGHT.matcher(start(header, times.get(0))).matches()) {
                Stream<Row> points = rows.stream().skip(i + 1L).flatMap(day -> points(day, header, times));
                return Stream.of(rows.stream().limit(i), headings(header, times), points)
                        .reduce(Stream.empty(), Stream::concat)
                        .limit(most)
                        .toList();
            }
        }
        return rows;
    }

    private static String start(Row header, int column) {
        return TimeCell.parse(header.cell(column)).map(TimeCell::from).orElse("");
    }

    /** The other headings may name the unit, as that of a total does, so they become a title. */
    private static Stream<Row> headings(Row header, List<Integer> times) {
        String title = IntStream.range(0, header.width())
                .filter(column -> !times.contains(column))
                .mapToObj(header::cell)
                .collect(Collectors.joining(" "));
        return Stream.of(
                new Row(header.line(), List.of(title)),
                new Row(header.line(), List.of("time", "value", "date", "unit")));
    }

    /** A row with no date, or with more values than there are times, stays as it is, and is no point. */
    private static Stream<Row> points(Row day, Row header, List<Integer> times) {
        List<String> front = day.cells().limit(times.get(0)).toList();
        Optional<String> date = front.stream()
                .filter(cell -> Stamp.matches(cell) && !Amount.matches(cell))
                .findFirst();
        if (date.isEmpty() || day.width() > header.width()) {
            return Stream.of(day);
        }
        String unit = day.cells()
                .filter(cell -> Unit.statedBy(cell).isPresent())
                .findFirst()
                .orElse("");
        return times.stream()
                .map(column -> new Row(day.line(), List.of(header.cell(column), day.cell(column), date.get(), unit)));
    }
}
