package cpms.config.profiles;

import cpms.config.text.Heading;
import cpms.config.text.Row;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins dates and times of day that have a column for each of their parts. Only the headings can tell those apart. */
final class SplitTimes {
    private static final Pattern YEAR = Pattern.compile("year|yyyy|jahr|ar|jaar|annee|ano|anno|vuosi|rok");
    private static final Pattern MONTH =
            Pattern.compile("month|monat|maned|manad|maand|mois|mes|mese|kuukausi|miesiac");
    private static final Pattern DAY = Pattern.compile("day|dd|tag|dag|jour|dia|giorno|paiva|dzien");
    private static final Pattern MINUTE = Pattern.compile("minut[eot]?|minuut|minuutti");
    private static final Pattern MIN = Pattern.compile("min");
    private static final Pattern MAX = Pattern.compile(".*\\bmax.*");
    private static final Pattern HALF_OF_DAY = Pattern.compile("am pm");

    private SplitTimes() {}

    static List<Row> joined(List<Row> rows) {
        List<Row> dated = joined(rows, List.of(YEAR, MONTH, DAY), "\\d{4}-\\d\\d?-\\d\\d?", SplitTimes::date);
        // Beside a max, a min is no minute.
        Pattern minute = isHeaded(rows, MIN) && !isHeaded(rows, MAX) ? MIN : MINUTE;
        List<Row> timed = joined(dated, List.of(Clocks.HEADING, minute), "\\d\\d?:\\d\\d", SplitTimes::clock);
        return joined(
                timed, List.of(Clocks.HEADING, HALF_OF_DAY), "(?i)[\\d:]+ [ap]m", parts -> String.join(" ", parts));
    }

    /** The whole takes the place of its first part. A row whose parts do not come out in this form stays as it is. */
    private static List<Row> joined(
            List<Row> rows, List<Pattern> headings, String form, Function<List<String>, String> spelling) {
        List<Integer> columns = Grid.head(rows).stream()
                .map(row -> columnsHeaded(row, headings))
                .filter(found -> found.size() == headings.size())
                .findFirst()
                .orElse(List.of());
        if (columns.isEmpty()) {
            return rows;
        }
        Pattern whole = Pattern.compile(form);
        return rows.stream()
                .map(row -> {
                    String time = spelling.apply(columns.stream().map(row::cell).toList());
                    return whole.matcher(time).matches() ? with(row, columns, time) : row;
                })
                .toList();
    }

    private static boolean isHeaded(List<Row> rows, Pattern heading) {
        return Grid.head(rows).stream()
                .anyMatch(row -> !columnsHeaded(row, List.of(heading)).isEmpty());
    }

    private static List<Integer> columnsHeaded(Row row, List<Pattern> headings) {
        List<String> names = row.cells()
                .limit(Grid.MAX_COLUMNS)
                .map(cell -> new Heading(cell).plain())
                .toList();
        return headings.stream()
                .flatMap(heading -> IntStream.range(0, names.size())
                        .filter(i -> heading.matcher(names.get(i)).matches())
                        .limit(1)
                        .boxed())
                .toList();
    }

    private static Row with(Row row, List<Integer> columns, String time) {
        Row emptied = row;
        for (int column : columns) {
            emptied = emptied.with(column, "");
        }
        return emptied.with(columns.get(0), time);
    }

    private static String date(List<String> parts) {
        return String.join("-", parts);
    }

    private static String clock(List<String> parts) {
        return parts.get(0) + (parts.get(1).length() == 1 ? ":0" : ":") + parts.get(1);
    }
}
