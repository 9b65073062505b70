package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.profiles.Column.Shape;
import cpms.config.text.JsonTable;
import cpms.config.text.Row;
import cpms.config.text.Table;
import cpms.config.text.Text;
import cpms.config.text.TimeCell;
import cpms.core.limits.LimitProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table cut into its parts, by the shape of its values alone.
 *
 * @param above titles and headings
 * @param rows one for each point
 * @param below totals and notes
 */
record Grid(Table table, List<Row> above, List<Row> rows, List<Row> below, List<Column> columns) {
    private static final int MAX_OTHER_ROWS = 50;
    private static final int MAX_ROWS = 2 * MAX_OTHER_ROWS + LimitProfile.MAX_POINTS;
    static final int MAX_COLUMNS = 200;
    private static final int SAMPLE_ROWS = 100;
    private static final String EMPTY =
            "there are no points; give at least one time with its kW, or delete the profile";
    private static final Pattern LIKE_A_TIME = Pattern.compile("\\d{1,4}[-./:]\\d.*|\\d{5,}.*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    /** What keeps a spreadsheet from reformatting a cell: an apostrophe before it, or a formula that gives it. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("^(?:'|=\"(.*)\"$)");

    static Grid ofJson(JsonTable table) {
        Text text = table.text();
        if (!table.otherKeys().isEmpty()) {
            Row key = table.otherKeys().get(0);
            throw text.error(key.line(), "unknown key " + quote(key.cell(0)) + "; a profile has only points");
        }
        if (table.objects().isEmpty()) {
            throw text.error(1, EMPTY);
        }
        List<String> keys = table.keys();
        int start = keys.indexOf("start");
        int kw = keys.indexOf("kw");
        for (Row point : table.objects()) {
            if (start < 0 || kw < 0 || point.written().size() > 2) {
                String given = keys.stream().limit(point.written().size()).collect(Collectors.joining(", "));
                throw text.error(point.line(), "a point has the keys start and kw and no others, not " + quote(given));
            }
        }
        List<Column> columns = List.of(
                new Column(start, List.of("start"), List.of(), Shape.DATE_AND_TIME),
                new Column(kw, List.of("kw"), List.of(), Shape.NUMBER));
        return new Grid(table, List.of(), table.objects(), List.of(), columns);
    }

    static boolean hasPoints(Table table) {
        return timeColumn(plainRows(table, SAMPLE_ROWS)).isPresent();
    }

    static Grid of(Table table) {
        List<Row> all = plainRows(table, MAX_ROWS + 1);
        if (all.size() > MAX_ROWS) {
            throw tooMany(table.text(), all.get(LimitProfile.MAX_POINTS));
        }
        List<Row> sample = head(all);
        int time = timeColumn(sample).orElseThrow(() -> noPoints(table.text(), sample));
        int first = (int) all.stream().takeWhile(row -> !isPoint(row, time)).count();
        boolean timesHaveWords = WORD.matcher(all.get(first).cell(time)).find();
        Predicate<Row> meantAsAPoint = row ->
                (isTime(row.cell(time)) || LIKE_A_TIME.matcher(row.cell(time)).matches())
                        && (row.width() > 1
                                || timesHaveWords
                                || !WORD.matcher(row.cell(time)).find());
        // A point that has gone wrong must not pass for a heading or a footer.
        while (first > 0 && meantAsAPoint.test(all.get(first - 1))) {
            first--;
        }
        int end = all.size();
        while (!meantAsAPoint.test(all.get(end - 1))) {
            end--;
        }
        List<Row> above = all.subList(0, first);
        List<Row> header =
                above.stream().filter(row -> row.width() > 1 && !isComment(row)).toList();
        Set<List<String>> repeatable = header.stream().map(Row::written).collect(Collectors.toSet());
        List<Row> rows = all.subList(first, end).stream()
                .filter(row ->
                        !(isComment(row) && row.cells().noneMatch(Grid::isTime)) && !repeatable.contains(row.written()))
                .toList();
        if (rows.isEmpty()) {
            throw noPoints(table.text(), sample);
        }
        Row model = header.isEmpty() ? rows.get(0) : header.get(header.size() - 1);
        rows.forEach(row -> table.requireFit(row, model));
        int width = Math.max(
                model.width(), head(rows).stream().mapToInt(Row::width).max().orElseThrow());
        if (width > MAX_COLUMNS) {
            throw table.text()
                    .error(
                            model.line(),
                            "there are more than " + MAX_COLUMNS + " columns; keep the times and the limit");
        }
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(i -> Column.of(i, header, head(rows), i == time))
                .toList();
        return new Grid(table.withoutRows(), above, rows, all.subList(end, all.size()), columns);
    }

    static InputException tooMany(Text text, Row row) {
        return text.error(
                row.line(),
                "a profile may not pass " + LimitProfile.MAX_POINTS + " points; cover less time, or use longer steps");
    }

    static InputException noPoint(Text text, Row row) {
        return text.error(
                row.line(),
                quote(String.join(",", row.written()))
                        + " is not a time and a limit; write it like 2025-01-31T18:00,12.5");
    }

    /** What stands above the row of headings. */
    List<Row> titles() {
        boolean headed = !above.isEmpty() && above.get(above.size() - 1).width() > 1;
        return headed ? above.subList(0, above.size() - 1) : above;
    }

    /** The titles, and the lines of text below the points. */
    Stream<Row> notes() {
        return Stream.concat(
                titles().stream(),
                below.stream().filter(row -> row.width() == 1 || row.cells().noneMatch(Amount::matches)));
    }

    /** This grid with only some of its points. */
    Grid keeping(Predicate<Row> wanted) {
        List<Row> kept = rows.stream().filter(wanted).toList();
        return new Grid(
                table,
                above,
                kept,
                below,
                columns.stream().map(column -> column.sampledFrom(head(kept))).toList());
    }

    List<Column> columns(Shape shape) {
        return columns.stream().filter(column -> column.shape() == shape).toList();
    }

    InputException error(Row row, String problem) {
        return table.text().error(row.line(), problem);
    }

    /** A fault of a whole column, which is put at its heading. */
    InputException error(String problem) {
        return error(above.isEmpty() ? rows.get(0) : above.get(above.size() - 1), problem);
    }

    /** The first rows, brought to one point each, with its date in one cell. */
    private static List<Row> plainRows(Table table, int most) {
        List<Row> bare = new ArrayList<>();
        table.scan(row -> bare.add(bare(row).packed()) && bare.size() < most);
        return DayRows.unfolded(NumberedDates.spelled(SplitTimes.joined(bare)), most);
    }

    private static Row bare(Row row) {
        if (row.written().stream().noneMatch(cell -> cell.startsWith("'") || cell.startsWith("="))) {
            return row;
        }
        return new Row(
                row.line(),
                row.written().stream()
                        .map(cell -> KEPT_AS_TEXT.matcher(cell).replaceFirst("$1"))
                        .toList());
    }

    /** The column that most often has a time beside a number. Seconds since the epoch count least: they could be an id. */
    private static Optional<Integer> timeColumn(List<Row> sample) {
        Map<Integer, Integer> votes = new TreeMap<>();
        for (Row row : sample) {
            for (int i = 0; i < Math.min(row.written().size(), MAX_COLUMNS); i++) {
                if (isPoint(row, i)) {
                    votes.merge(i, Amount.matches(row.cell(i)) ? 1 : 2, Integer::sum);
                }
            }
        }
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static InputException noPoints(Text text, List<Row> sample) {
        for (Row row : sample) {
            if (row.cells()
                    .anyMatch(cell ->
                            Amount.matches(cell) || LIKE_A_TIME.matcher(cell).matches())) {
                return noPoint(text, row);
            }
        }
        return text.error(sample.isEmpty() ? 1 : sample.get(sample.size() - 1).line(), EMPTY);
    }

    private static boolean isPoint(Row row, int time) {
        return isTime(row.cell(time))
                && IntStream.range(0, row.written().size()).anyMatch(i -> i != time && Amount.matches(row.cell(i)));
    }

    private static boolean isTime(String cell) {
        return TimeCell.parse(cell).isPresent();
    }

    /** A header may also begin with this mark, as the name of a column of row numbers or before its first name. */
    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("#") && row.width() == 1;
    }

    static List<Row> head(List<Row> rows) {
        return rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
    }
}
