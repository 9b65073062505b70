package cpms.config.profiles;

import cpms.config.profiles.Column.Shape;
import cpms.config.text.Heading;
import cpms.config.text.TimeCell;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times of day that only their column shows to be such: 8, 0800, 08.00, 8h or 8-9. */
final class Clocks {
    static final Pattern HEADING = Heading.words(
            "hours?|hr|^he$|time|tid|timme|kl|klokke\\w*|stunde|uhrzeit|zeit|heure|hora|ora|uur|tijd|aika|godzina");

    private static final String HOUR = "([01]?\\d|2[0-4])";
    static final Pattern WHOLE_HOUR = Pattern.compile(HOUR);
    private static final Pattern DOTTED = Pattern.compile(HOUR + "\\.[0-5]\\d");
    private static final Pattern FOUR_DIGITS = Pattern.compile("([01]\\d|2[0-4])([0-5]\\d)");
    private static final Pattern SHORT = Pattern.compile(HOUR + " ?h?(?: ?[-–] ?" + HOUR + " ?h?)?");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

    private Clocks() {}

    /** One that is headed as a time counts whatever it holds, so that it is refused and not passed over for midnight. */
    static List<Column> beside(Grid grid, Column date) {
        boolean datesRepeat = Set.copyOf(date.sample()).size()
                < Math.min(grid.rows().size(), date.sample().size());
        boolean mayBeNumbers = grid.columns(Shape.NUMBER).size() > 1;
        return grid.columns().stream()
                .filter(column -> column.shape() == Shape.NUMBER ? mayBeNumbers : column.shape() == Shape.OTHER)
                .filter(column -> !column.sample().isEmpty()
                        && Unit.namedIn(column.name()).isEmpty())
                .filter(column -> isHeadedAsOne(column)
                        || (column.index() == date.index() + 1 && looksLikeOne(column, datesRepeat)))
                .toList();
    }

    /** How the cells of this column are to be written for {@link TimeCell} to read them after a date. */
    static UnaryOperator<String> spelling(Column column) {
        boolean runTogether =
                column.allMatch(DIGITS) && column.sample().stream().anyMatch(cell -> cell.length() > 2);
        return cell -> runTogether && DIGITS.matcher(cell).matches()
                ? FOUR_DIGITS.matcher("0".repeat(4 - cell.length()) + cell).replaceFirst("$1:$2")
                : spelled(cell);
    }

    private static String spelled(String cell) {
        Matcher hours = SHORT.matcher(cell);
        if (hours.matches()) {
            return hours.group(1) + ":00" + (hours.group(2) == null ? "" : " - " + hours.group(2) + ":00");
        }
        return TimeCell.parse(cell)
                .filter(time -> !time.to().isEmpty())
                .map(time -> (time.from() + " - " + time.to() + " " + time.zone()).strip())
                .orElse(cell);
    }

    private static boolean isHeadedAsOne(Column column) {
        return HEADING.matcher(new Heading(column.name()).plain()).matches()
                || (column.isHeaded(HEADING)
                        && Stream.of(DOTTED, WHOLE_HOUR, FOUR_DIGITS).anyMatch(column::allMatch));
    }

    /** No amount is written with a zero before it. */
    private static boolean looksLikeOne(Column column, boolean datesRepeat) {
        return (column.allMatch(DOTTED) || column.allMatch(FOUR_DIGITS))
                && (datesRepeat || column.sample().stream().anyMatch(cell -> cell.matches("0\\d.*")));
    }
}
