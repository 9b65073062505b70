package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.profiles.Column.Shape;
import cpms.config.text.CsvTable;
import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the values of a profile: their decimal mark, and their unit. */
final class Values {
    private static final Pattern OTHER_UNIT = Heading.words(
            "w|t ?wh?|[km]? ?var?h?|a$|amps?|amperes?|current|courant|percent|prozent|pct|[kmg]j|hp|energ\\w*|verbrauch|forbruk|price|preis|eur|usd");
    private static final String NO_POWER = "A|(?i:amps?|amp[eè]res?|[km]?var?h?|%|percent|prozent)";
    private static final String UNIT_WORD = "(?i:units?|uom|einheit|unité|enhet|eenheid)";
    private static final Pattern NO_POWER_CELL = Pattern.compile(NO_POWER);
    private static final Pattern UNIT_HEADING = Pattern.compile(UNIT_WORD);
    private static final Pattern NO_POWER_IN_BRACKETS = Pattern.compile("[(\\[](?:" + NO_POWER + ")[)\\]]");
    private static final Pattern NO_POWER_IN_A_NOTE =
            Pattern.compile("(?<!\\p{L})(?:in|en|" + UNIT_WORD + ")[ :=]+(?:" + NO_POWER + ")(?![\\p{L}\\d-])");

    /** At the end of a title it is a hall or a point of the compass, unless it is brought in as a unit. */
    private static final Pattern LETTER_W =
            Pattern.compile("(?i)(?<=[\\p{L}\\d.])(?<!\\bin)(?<!" + UNIT_WORD + ")[ -]w\\W*$");

    /** In a title, "50 kW" is a fact about the site. In a heading, "1000 kW" is a scale. */
    private static final Pattern QUANTITY = Pattern.compile("(?i)(?<![\\p{L}\\d])\\d[\\d.,]* ?[kmg]?wh?(?!\\p{L})");

    private static final Pattern THOUSANDS =
            Pattern.compile("(?i)(?:(?<!\\d)1[.,]?000|tsd\\.?|万) ?[kmg]?wh?(?!\\p{L})");

    /** In German load curves, a status of W marks a true value. */
    private static final Pattern STATUS = Heading.words("\\w*status|qualit\\w*|kvalitet|flag|kennzeichen");

    private static final Pattern HALF_OF_DAY = Pattern.compile("\\d ?[AP]M");
    private static final Pattern DOTTED_DATE = Pattern.compile("(?<![\\d.])\\d\\d?\\.\\d\\d?\\.(?:20)?\\d\\d(?!\\d)");
    private static final Pattern SUMMARY = Heading.words(
            "\\w*total\\w*|totaal|\\w*sum|\\w*summe|summa|suma|somme|gesamt\\w*|i alt|average|avg|mean|mittel\\w*|durchschnitt|moyenne|min|minimum|max|maximum|peak|count|anzahl|rows");

    private final Grid grid;
    private final Column column;
    private final Decimals decimals;
    private final Optional<Unit> stated;
    private final Optional<Column> unitColumn;

    Values(Grid grid, Set<Integer> timeColumns, ProfileOptions options) {
        List<Column> others = grid.columns().stream()
                .filter(other -> !timeColumns.contains(other.index()))
                .toList();
        this.grid = grid;
        this.column = ValueColumn.of(grid, others, options.column());
        this.stated = Optional.ofNullable(options.unit()).or(() -> inHeading(grid, column));
        Decimals shown = options.decimalMark() != null
                ? Decimals.withMark(grid.table(), options.decimalMark())
                : Decimals.ofCurve(
                        grid.table(),
                        numbers(grid, column),
                        () -> others.stream()
                                .filter(other -> other.shape() == Shape.NUMBER)
                                .map(other -> numbers(grid, other))
                                .toList(),
                        "add decimalMark=point or decimalMark=comma");
        this.decimals = markByCustom(
                        grid,
                        column,
                        stated.equals(Optional.of(Unit.W)) && options.scale().compareTo(BigDecimal.ONE) == 0)
                .map(shown::orElse)
                .orElse(shown);
        this.unitColumn = others.stream()
                .filter(other -> stated.isEmpty() && holdsUnits(other))
                .findFirst();
    }

    String columnName() {
        return column.name();
    }

    boolean hasValue(Row row) {
        return Amount.matches(cell(row));
    }

    String cell(Row row) {
        return row.cell(column.index());
    }

    /** Empty if the cell is no number. */
    Optional<BigDecimal> read(Row row) {
        return Amount.parse(cell(row)).flatMap(amount -> decimals.read(amount.number(), row.line()));
    }

    /** The unit that is written in a row or above its column. */
    Optional<Unit> unit(Row row) {
        return Amount.parse(cell(row))
                .map(Amount::unit)
                .or(() -> stated)
                .or(() -> unitColumn.map(units -> Unit.statedBy(row.cell(units.index()))
                        .orElseThrow(() -> grid.error(
                                row,
                                quote(row.cell(units.index()))
                                        + " is no unit of power or energy; write one such as kW or kWh"))));
    }

    /** The unit that a title or a footnote names. It is asked only for values that have none of their own. */
    Optional<Unit> unitInTitles() {
        if (column.isHeaded(OTHER_UNIT)
                || column.name().contains("%")
                || NO_POWER_IN_BRACKETS.matcher(column.name()).find()
                || Unit.isARate(column.name())
                || grid.notes()
                        .anyMatch(note -> NO_POWER_IN_A_NOTE
                                .matcher(String.join(" ", note.written()))
                                .find())) {
            throw grid.error(
                    "the column " + quote(column.name())
                            + " names no unit of power or energy; add one, such as unit=kW or unit=kWh, and a scale if need be");
        }
        return only(
                grid,
                "the title",
                grid.notes()
                        // A note with a figure of its own names the unit of that figure.
                        .filter(note -> note.cells().noneMatch(Amount::matches))
                        .flatMap(Row::cells)
                        .map(title -> QUANTITY.matcher(title).replaceAll(""))
                        .map(title -> LETTER_W.matcher(title).replaceAll("")));
    }

    /** Refuses a row above or below the points that has a value, unless it is plainly something else. */
    void requireNoStrayPoints() {
        List<Row> above = grid.above();
        if (!above.isEmpty() && hasValue(above.get(above.size() - 1))) {
            throw Grid.noPoint(grid.table().text(), above.get(above.size() - 1));
        }
        for (Row row : grid.below()) {
            if (hasValue(row) && row.cells().noneMatch(cell -> new Heading(cell).has(SUMMARY)) && !isTheSum(row)) {
                throw Grid.noPoint(grid.table().text(), row);
            }
        }
    }

    /** A lone A may also mark an actual reading, so it takes a heading to make it amperes. */
    private static boolean holdsUnits(Column column) {
        boolean ofNoPower = column.allMatch(NO_POWER_CELL)
                && (!column.sample().contains("A")
                        || UNIT_HEADING.matcher(column.name()).find());
        return !column.isHeaded(STATUS)
                && (ofNoPower
                        || column.sample().stream()
                                .anyMatch(cell -> Unit.statedBy(cell).isPresent()));
    }

    private boolean isTheSum(Row footer) {
        BigDecimal sum =
                grid.rows().stream().flatMap(row -> read(row).stream()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return grid.rows().size() > 2
                && read(footer).filter(total -> total.compareTo(sum) == 0).isPresent();
    }

    /**
     * Dates with dots go with a decimal comma, and so do semicolons, except in English exports. And no limit is given in
     * thousandths of a watt.
     */
    private static Optional<Character> markByCustom(Grid grid, Column column, boolean inWatts) {
        boolean commas = numbers(grid, column).stream().anyMatch(number -> number.contains(","));
        boolean points = numbers(grid, column).stream().anyMatch(number -> number.contains("."));
        String first = String.join(" ", grid.rows().get(0).written());
        boolean continental = DOTTED_DATE.matcher(first).find()
                || (grid.table() instanceof CsvTable csv
                        && csv.separator() == ';'
                        && !HALF_OF_DAY.matcher(first).find());
        if (commas == points) {
            return Optional.empty();
        } else if (commas && continental) {
            return inWatts ? Optional.empty() : Optional.of(',');
        }
        return inWatts ? Optional.of(commas ? '.' : ',') : Optional.empty();
    }

    private static Optional<Unit> inHeading(Grid grid, Column column) {
        if (THOUSANDS.matcher(column.name()).find()) {
            throw grid.error("the column " + quote(column.name())
                    + " may be in thousands; add its unit, such as unit=MW, and a scale if need be");
        }
        return only(grid, "the column " + quote(column.name()), Stream.of(column.name()));
    }

    private static Optional<Unit> only(Grid grid, String place, Stream<String> labels) {
        List<Unit> named =
                labels.flatMap(label -> Unit.namedIn(label).stream()).distinct().toList();
        if (named.size() > 1) {
            throw grid.error(place + " names more than one unit; add "
                    + named.stream().map(unit -> "unit=" + unit.symbol()).collect(Collectors.joining(" or ")));
        }
        return named.stream().findFirst();
    }

    private static List<String> numbers(Grid grid, Column column) {
        return grid.rows().stream()
                .map(row -> Amount.parse(row.cell(column.index()))
                        .map(Amount::number)
                        .orElse(""))
                .toList();
    }
}
