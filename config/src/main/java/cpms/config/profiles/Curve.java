package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.text.CsvTable;
import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import cpms.config.text.JsonTable;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.Text;
import cpms.core.limits.LimitProfile;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a table that make up a profile, and the two columns to read. */
record Curve(List<Row> rows, int timeColumn, int kwColumn, Heading timeHeading) {
    private static final int MAX_TITLE_ROWS = 50;
    private static final Pattern KW = Heading.words("kw");
    private static final Pattern OTHER_UNIT =
            Heading.words("[mg]?w|[kmg]?wh|(mega)?watts?|[km]?va|a|amps?|amperes?|current|energy|percent|pct");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern DATA = Pattern.compile("[-+]?\\d.*");
    private static final String EMPTY =
            "there are no points; give at least one time with its kW, or delete the profile";

    static Curve inJson(JsonTable table) {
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
        return new Curve(table.objects(), start, kw, new Heading("start"));
    }

    static Curve inCsv(CsvTable table) {
        Text text = table.text();
        List<Row> all = table.head(MAX_TITLE_ROWS + LimitProfile.MAX_POINTS + 1);
        int first = firstPoint(text, all);
        List<Row> above = all.subList(0, first);
        List<Row> rows = all.subList(first, all.size());
        Row model = rows.get(0);
        Row header = above.stream()
                .filter(row -> row.width() > 1)
                .reduce((earlier, later) -> later)
                .orElse(model);
        rows.forEach(row -> table.requireFit(row, header));

        List<Integer> times = columns(
                model,
                i -> Stamp.matches(model.cell(i))
                        || CLOCK.matcher(model.cell(i)).matches());
        if (times.size() > 1) {
            throw text.error(
                    model.line(),
                    "more than one column holds a date or a time; keep one, with the whole time at which each limit begins");
        }
        int kw = kwColumn(text, above, rows, times.get(0));
        return new Curve(rows, times.get(0), kw, heading(above, times.get(0)));
    }

    /** The first row with a time and a number, provided that what lies just above it is not a point gone wrong. */
    private static int firstPoint(Text text, List<Row> all) {
        int first = 0;
        while (first < Math.min(all.size(), MAX_TITLE_ROWS) && !isPoint(all.get(first))) {
            first++;
        }
        int faulty = first;
        while (faulty > 0 && hasData(all.get(faulty - 1))) {
            faulty--;
        }
        if (faulty == all.size()) {
            throw text.error(all.isEmpty() ? 1 : all.get(faulty - 1).line(), EMPTY);
        }
        if (!isPoint(all.get(faulty))) {
            Row row = all.get(faulty);
            throw text.error(
                    row.line(),
                    quote(String.join(",", row.written()))
                            + " is not a time and a limit; write it like 2025-01-31T18:00,12.5");
        }
        return first;
    }

    private static int kwColumn(Text text, List<Row> above, List<Row> rows, int timeColumn) {
        Row model = rows.get(0);
        // Judged by all rows, lest a gap in the first make another column the only one with a number.
        List<Integer> numbers =
                columns(model, i -> i != timeColumn && rows.stream().anyMatch(row -> Decimals.matches(row.cell(i))));
        List<Integer> named =
                columns(model, i -> i != timeColumn && heading(above, i).has(KW));
        List<Integer> candidates = named.isEmpty() ? numbers : named;
        if (candidates.size() != 1) {
            throw text.error(
                    model.line(),
                    "it is not clear which column holds the limit; head just that one kw, and put quotes round a decimal comma");
        }
        Heading heading = heading(above, candidates.get(0));
        if (heading.has(OTHER_UNIT) || heading.name().contains("%")) {
            throw text.error(
                    above.get(above.size() - 1).line(),
                    "the column " + quote(heading.name()) + " is not in kW; convert it, and head it kw");
        }
        return candidates.get(0);
    }

    /** A header may take several rows, with the units in the last. A row with no separator is a title. */
    private static Heading heading(List<Row> above, int column) {
        int top = above.size();
        while (top > 0 && !hasData(above.get(top - 1))) {
            top--;
        }
        return new Heading(above.subList(top, above.size()).stream()
                .filter(row -> row.written().size() > 1)
                .map(row -> row.cell(column))
                .collect(Collectors.joining(" "))
                .strip());
    }

    private static boolean isPoint(Row row) {
        return row.cells().anyMatch(Stamp::matches)
                && row.width() > 1
                && row.cells().anyMatch(Decimals::matches);
    }

    private static boolean hasData(Row row) {
        return row.cells().anyMatch(cell -> DATA.matcher(cell).matches());
    }

    private static List<Integer> columns(Row row, IntPredicate wanted) {
        return IntStream.range(0, row.written().size()).filter(wanted).boxed().toList();
    }
}
