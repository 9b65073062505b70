package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.profiles.Column.Shape;
import cpms.config.text.DateOrder;
import cpms.config.text.Heading;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.time.temporal.IsoFields;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the column of a profile's values. */
final class ValueColumn {
    private static final Pattern LIMIT = Heading.words(
            "limit\\w*|\\w*grenze|\\w*grense|\\w*grans|max\\w*|cap|capacity|power|leistung|effekt|puissance|vermogen|potencia|potenza");
    private static final Pattern METER_ID = Pattern.compile("\\d{10,}");
    private static final Pattern ID = Heading.words("^index$|(?:nr|no|id|number|\\w*nummer|serial|ean)$");
    private static final Pattern WEEK = Pattern.compile("[0-4]?\\d|5[0-3]");
    /** What a heading of kW may say without naming one flow among several, such as the feed-in. */
    private static final Pattern ANY_POWER =
            Pattern.compile("(?:(?:" + LIMIT.pattern() + "|demand|load|last|avg|average) ?)*");

    private static final Pattern UNIT_WORDS = Heading.words("(?:in )?[kmg]?wh?");
    private static final Pattern VALUE = Heading.words("^(?:value|valeur|wert|valor|valore|waarde|verdi)$");
    private static final Pattern PART_OF_A_TIME = Heading.words(
            "^(?:year|month|day|hour|minute|week|weekday|day of week|(?:settlement )?period|jahr|monat|tag|stunde|wochentag)$");

    private ValueColumn() {}

    static Column of(Grid grid, List<Column> others, @Nullable String wanted) {
        return wanted == null
                ? found(
                        grid,
                        others.stream()
                                .filter(column -> !countsWeeks(grid, column) && !column.isHeaded(PART_OF_A_TIME))
                                .toList())
                : named(grid, others, wanted);
    }

    private static Column found(Grid grid, List<Column> all) {
        // A price is taken only if there is nothing else, so that the file is refused as one of prices.
        List<Column> unpriced =
                all.stream().filter(column -> !column.holdsPrices()).toList();
        List<Column> others =
                unpriced.stream().anyMatch(column -> !units(column).isEmpty()) ? unpriced : all;
        // A column that names a unit counts even if it is empty, lest another be taken in its place.
        List<Column> withUnit =
                others.stream().filter(column -> !units(column).isEmpty()).toList();
        List<Column> candidates = others.stream()
                .filter(column -> withUnit.contains(column)
                        || (column.shape() == Shape.NUMBER
                                && (withUnit.isEmpty()
                                        ? !countsRows(column) && !isAnId(column)
                                        : column.isHeaded(LIMIT) || mayBeDecimals(grid, column, withUnit))))
                .toList();
        boolean headed = candidates.stream().noneMatch(column -> column.labels().isEmpty());
        List<Column> plain = candidates.stream()
                .filter(column -> headed && outranks(column, candidates))
                .toList();
        if (candidates.size() == 1
                || plain.size() == 1
                || (!candidates.isEmpty() && candidates.stream().allMatch(Column::holdsPrices))) {
            return plain.size() == 1 ? plain.get(0) : candidates.get(0);
        } else if (candidates.isEmpty()) {
            throw Grid.noPoint(grid.table().text(), grid.rows().get(0));
        }
        throw grid.error("it is not clear which column holds the limit; add column= with one of " + names(candidates)
                + (headed ? "" : ", or put quotes round a decimal comma"));
    }

    /** Whether it is the column of a clean file, is called the value, or has in kW what the others have as energy. */
    private static boolean outranks(Column column, List<Column> rivals) {
        return column.name().equalsIgnoreCase("kw")
                || (column.isHeaded(VALUE)
                        && rivals.stream().allMatch(rival -> units(rival).isEmpty() && !rival.isHeaded(LIMIT)))
                || (units(column).equals(Set.of(Unit.KW))
                        && rivals.stream().allMatch(rival -> rival.equals(column) || isEnergyOf(column, rival)));
    }

    private static boolean isEnergyOf(Column power, Column rival) {
        return units(rival).stream().anyMatch(Unit::isEnergy)
                && (ANY_POWER.matcher(subject(power)).matches()
                        || subject(power).equals(subject(rival)));
    }

    private static String subject(Column column) {
        return UNIT_WORDS
                .matcher(new Heading(column.name()).plain())
                .replaceAll("")
                .strip();
    }

    /** A decimal comma with no quotes spills into the next column. */
    private static boolean mayBeDecimals(Grid grid, Column column, List<Column> withUnit) {
        return grid.table().impliesDecimalPoint()
                && column.labels().isEmpty()
                && withUnit.stream().anyMatch(left -> left.index() + 1 == column.index());
    }

    /** By its whole heading, else by its number, else by some words of its heading. */
    private static Column named(Grid grid, List<Column> others, String wanted) {
        String words = new Heading(wanted).plain();
        List<Predicate<Column>> tests = List.of(
                column -> column.name().equals(wanted),
                column -> String.valueOf(column.index() + 1).equals(wanted),
                column -> new Heading(column.name()).plain().equals(words),
                column ->
                        new Heading(column.name().split("[(\\[]", 2)[0]).plain().equals(words),
                column -> column.labels().stream()
                        .anyMatch(label -> (" " + new Heading(label).plain() + " ").contains(" " + words + " ")));
        for (Predicate<Column> test : tests) {
            List<Column> fitting = others.stream().filter(test).toList();
            if (fitting.size() == 1) {
                return fitting.get(0);
            } else if (fitting.size() > 1) {
                throw grid.error("the column " + quote(wanted) + " could be " + names(fitting)
                        + "; give its whole heading, or its number");
            }
        }
        throw grid.error("there is no column of values called " + quote(wanted) + "; give one of " + names(others));
    }

    private static Set<Unit> units(Column column) {
        Set<Unit> units = Unit.namedIn(column.name());
        column.sample().stream()
                .flatMap(cell -> Amount.parse(cell).map(Amount::unit).stream())
                .forEach(units::add);
        return units;
    }

    /** In German, KW is the week of the year: if another column holds numbers too, and it precedes the dates or fits them. */
    private static boolean countsWeeks(Grid grid, Column column) {
        return column.name().equals("KW")
                && column.allMatch(WEEK)
                && grid.columns(Shape.NUMBER).size() > 1
                && grid.columns().stream()
                        .filter(other -> other.shape().isTime())
                        .anyMatch(time -> time.index() > column.index()
                                || Grid.head(grid.rows()).stream()
                                        .allMatch(row -> isInWeek(row.cell(time.index()), row.cell(column.index()))));
    }

    private static boolean isInWeek(String time, String week) {
        return TimeCell.parse(time)
                .flatMap(cell -> Stamp.parse(cell.from()))
                .flatMap(DateOrder.DMY::read)
                .filter(local -> week.matches("0?" + local.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))
                .isPresent();
    }

    private static boolean isAnId(Column column) {
        return column.isHeaded(ID)
                || (column.allMatch(METER_ID)
                        && !column.isHeaded(LIMIT)
                        && !column.labels().isEmpty());
    }

    private static boolean countsRows(Column column) {
        List<String> sample = column.sample();
        int first = sample.get(0).equals("0") ? 0 : 1;
        return column.index() == 0
                && !column.isHeaded(LIMIT)
                && sample.size() > 1
                && IntStream.range(0, sample.size()).allMatch(i -> sample.get(i).equals(String.valueOf(first + i)));
    }

    /** Those that share a heading go by their numbers. */
    private static String names(List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        return quote(columns.stream()
                .map(column -> Collections.frequency(names, column.name()) > 1
                        ? String.valueOf(column.index() + 1)
                        : column.name())
                .toList());
    }
}
