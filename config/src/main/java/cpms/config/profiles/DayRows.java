package cpms.config.profiles;

import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unfolds a table that has a row for each day, and a column for each of its times of day or numbered periods. */
final class DayRows {
    private static final int FEWEST_TIMES = 24;
    private static final int MOST_COLUMNS = 1600;
    private static final Pattern RANGE = Pattern.compile("^(\\d\\d?:\\d\\d)-\\d\\d?:\\d\\d$");
    private static final Pattern MIDNIGHT = Pattern.compile("(?i)(?:0?0|24):00(?::00)?|12:00 ?am");

    /** What the columns are headed with, and the heading that says the same of the unfolded rows. */
    private enum Headings {
        STARTS("time"),
        ENDS("end"),
        NUMBERS("period");

        final String name;

        Headings(String name) {
            this.name = name;
        }
    }

    private final Row header;
    private final List<Integer> times;
    private final Headings headings;

    private DayRows(Row header, List<Integer> times, Headings headings) {
        this.header = header;
        this.times = times;
        this.headings = headings;
    }

    /** Stops after {@code most} rows. */
    static List<Row> unfolded(List<Row> rows, int most) {
        List<Row> sample = Grid.head(rows);
        for (int i = 0; i < sample.size(); i++) {
            DayRows days = under(sample.get(i)).orElse(null);
            if (days != null) {
                Stream<Row> points = rows.stream().skip(i + 1L).flatMap(days::points);
                return Stream.of(rows.stream().limit(i), days.headings(), points)
                        .reduce(Stream.empty(), Stream::concat)
                        .limit(most)
                        .toList();
            }
        }
        return rows;
    }

    private static Optional<DayRows> under(Row header) {
        if (header.width() < FEWEST_TIMES || header.width() > MOST_COLUMNS) {
            return Optional.empty();
        }
        List<Integer> clocks = columns(header, column -> Stamp.isClock(start(header, column)));
        if (clocks.size() >= FEWEST_TIMES) {
            if (MIDNIGHT.matcher(start(header, clocks.get(0))).matches()) {
                return Optional.of(new DayRows(header, clocks, Headings.STARTS));
            } else if (MIDNIGHT.matcher(header.cell(clocks.get(clocks.size() - 1)))
                    .matches()) {
                return Optional.of(new DayRows(header, clocks, Headings.ENDS));
            }
        }
        List<Integer> numbers = columns(header, column -> Periods.number(header.cell(column)) > 0);
        boolean count = numbers.size() >= FEWEST_TIMES
                && header.cells().noneMatch(Stamp::matches)
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> Periods.number(header.cell(numbers.get(i))) == i + 1);
        return count ? Optional.of(new DayRows(header, numbers, Headings.NUMBERS)) : Optional.empty();
    }

    private static List<Integer> columns(Row header, IntPredicate wanted) {
        return IntStream.range(0, header.width()).filter(wanted).boxed().toList();
    }

    private static String start(Row header, int column) {
        return TimeCell.parse(RANGE.matcher(header.cell(column)).replaceFirst("$1"))
                .map(TimeCell::from)
                .orElse("");
    }

    /** The other headings may name the unit, as that of a total does, so they become a title. */
    private Stream<Row> headings() {
        String title = IntStream.range(0, header.width())
                .filter(column -> !times.contains(column))
                .mapToObj(header::cell)
                .collect(Collectors.joining(" "));
        return Stream.of(
                new Row(header.line(), List.of(title)),
                new Row(header.line(), List.of(headings.name, "value", "date", "unit")));
    }

    /** A row with no date, or with more values than there are times, stays as it is, and is no point. */
    private Stream<Row> points(Row day) {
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
        // Numbered columns leave room for the longest day, and those that a day does not have are empty.
        return times.stream()
                .filter(column ->
                        headings != Headings.NUMBERS || !day.cell(column).isEmpty())
                .map(column -> new Row(day.line(), List.of(time(column), day.cell(column), date.get(), unit)));
    }

    private String time(int column) {
        return headings == Headings.ENDS && column == times.get(times.size() - 1) ? "24:00" : header.cell(column);
    }
}
