package cpms.config.profiles;

import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.SerialDates;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Spells out dates that look like any number: 20300131, or a spreadsheet's count of days, such as 47514.25. */
final class NumberedDates {
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)([01]\\d)([0-3]\\d)");
    private static final Pattern DATE = Heading.words("dat[aeo]|datum|fecha|day|dag|tag|jour|time\\w*|zeit\\w*|start");

    private static final int MINUTES_A_DAY = 1440;

    /** What rounding to four decimals can do. With fewer, a number does not say which minute it is. */
    private static final double MOST_OFF_MINUTES = 0.075;

    private NumberedDates() {}

    static List<Row> spelled(List<Row> rows) {
        List<Row> sample = Grid.head(rows);
        long dated = sample.stream()
                .filter(row -> row.cells()
                        .flatMap(cell -> TimeCell.parse(cell).stream())
                        .anyMatch(time -> Stamp.matches(time.from())))
                .count();
        int width = Math.min(sample.stream().mapToInt(Row::width).max().orElse(0), Grid.MAX_COLUMNS);
        for (int column = 0; column < width; column++) {
            if (cells(sample, column, COMPACT).size() > dated) {
                return respelled(
                        rows, column, COMPACT, cell -> COMPACT.matcher(cell).replaceFirst("$1-$2-$3"));
            }
            List<String> serials = cells(sample, column, SerialDates.FORM);
            boolean leads = column == 0 && Set.copyOf(serials).size() > 1;
            if (serials.size() > dated && (leads || isHeaded(sample, column, DATE))) {
                List<Row> days = respelled(rows, column, SerialDates.FORM, NumberedDates::date);
                return isHeaded(sample, column + 1, Clocks.HEADING) && holdsPartsOfADay(rows, column)
                        ? respelled(days, column + 1, SerialDates.PART_OF_A_DAY, NumberedDates::clock)
                        : days;
            }
        }
        return rows;
    }

    private static boolean holdsPartsOfADay(List<Row> rows, int dateColumn) {
        return rows.stream()
                .filter(row -> SerialDates.FORM.matcher(row.cell(dateColumn)).matches())
                .allMatch(row -> SerialDates.PART_OF_A_DAY
                        .matcher(row.cell(dateColumn + 1))
                        .matches());
    }

    private static List<String> cells(List<Row> rows, int column, Pattern form) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(form.asMatchPredicate())
                .toList();
    }

    private static boolean isHeaded(List<Row> rows, int column, Pattern words) {
        return rows.stream()
                .map(row -> row.cell(column))
                .anyMatch(cell ->
                        new Heading(cell).has(words) && Unit.namedIn(cell).isEmpty());
    }

    private static List<Row> respelled(List<Row> rows, int column, Pattern form, UnaryOperator<String> spelling) {
        return rows.stream()
                .map(row -> form.matcher(row.cell(column)).matches()
                        ? row.with(column, spelling.apply(row.cell(column)))
                        : row)
                .toList();
    }

    private static String date(String days) {
        return time(days).map(time -> time.toString().replace("T00:00", "")).orElse(days);
    }

    private static String clock(String days) {
        return time(days).map(time -> time.toLocalTime().toString()).orElse(days + " of a day");
    }

    private static Optional<LocalDateTime> time(String days) {
        double minutes = Double.parseDouble(days.replace(',', '.')) * MINUTES_A_DAY;
        return Math.abs(minutes - Math.rint(minutes)) > MOST_OFF_MINUTES
                ? Optional.empty()
                : Optional.of(SerialDates.time(days).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES));
    }
}
