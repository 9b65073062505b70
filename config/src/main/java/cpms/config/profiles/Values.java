package cpms.config.profiles;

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

/** Reads the values of a profile as numbers, whichever decimal mark they have. */
final class Values {
    private static final Pattern MISSING = Pattern.compile("(?i)[-–—?]*|#?n[/.]?[aev]\\.?|nan|null|none");
    private static final Pattern HALF_OF_DAY = Pattern.compile("\\d ?[AP]M");
    private static final Pattern DOTTED_DATE = Pattern.compile("(?<![\\d.])\\d\\d?\\.\\d\\d?\\.(?:20)?\\d\\d(?!\\d)");
    private static final Pattern SUMMARY = Heading.words(
            "\\w*total\\w*|totaal|\\w*sum|\\w*summe|summa|suma|somme|gesamt\\w*|i alt|average|avg|mean|mittel\\w*|durchschnitt|moyenne|min|minimum|max|maximum|peak|count|anzahl|rows");

    private final Grid grid;
    private final Column column;
    private final Decimals decimals;
    private final Units units;

    Values(Grid grid, Set<Integer> timeColumns, ProfileOptions options) {
        List<Column> others = grid.columns().stream()
                .filter(other -> !timeColumns.contains(other.index()))
                .toList();
        this.grid = grid;
        this.column = ValueColumn.of(grid, others, options.column());
        this.units = new Units(grid, column, others, options.unit());
        Decimals shown = options.decimalMark() != null
                ? Decimals.withMark(grid.table(), options.decimalMark())
                : Decimals.ofCurve(
                        grid.table(),
                        numbers(grid, column),
                        () -> others.stream()
                                .filter(other -> other.shape() == Shape.NUMBER)
                                .map(other -> numbers(grid, other)),
                        "add decimalMark=point or decimalMark=comma");
        this.decimals = markByCustom(
                        grid,
                        column,
                        units.areStatedAs(Unit.W) && options.scale().compareTo(BigDecimal.ONE) == 0)
                .map(shown::orElse)
                .orElse(shown);
    }

    Units units() {
        return units;
    }

    String columnName() {
        return column.name();
    }

    boolean hasValue(Row row) {
        return Amount.matches(cell(row));
    }

    boolean isMissing(Row row) {
        return MISSING.matcher(cell(row)).matches();
    }

    String cell(Row row) {
        return row.cell(column.index());
    }

    /** Empty if the cell is no number. */
    Optional<BigDecimal> read(Row row) {
        return Amount.parse(cell(row)).flatMap(amount -> decimals.read(amount.number(), row.line()));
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

    private static List<String> numbers(Grid grid, Column column) {
        return grid.rows().stream()
                .map(row -> Amount.parse(row.cell(column.index()))
                        .map(Amount::number)
                        .orElse(""))
                .toList();
    }
}
