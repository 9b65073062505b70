package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a profile's values, and refuses one that is no power or energy. */
final class Units {
    private static final Pattern OTHER_UNIT =
            Heading.words("w|t ?wh?|[km]? ?var?h?|a$|amps?|amperes?|current|courant|percent|prozent|pct|[kmg]j|hp");
    private static final Pattern ENERGY =
            Heading.words("energ\\w*|consum\\w*|consommation|usage|verbrauch|verbruik|forbruk|\\w*arbeit");
    private static final String NO_POWER = "A|(?i:amps?|amp[eè]res?|[km]?var?h?|%|percent|prozent)";
    private static final String UNIT_WORD = "(?i:units?|uom|einheit|unité|enhet|eenheid)";
    private static final Pattern POWER_PER_HOUR = Pattern.compile("(?i)(?<!\\p{L})[kmg]?w ?/ ?h(?!\\p{L})");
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

    private final Grid grid;
    private final Column column;
    private final Optional<Unit> stated;
    private final Optional<Column> unitColumn;
    private final boolean perHour;

    Units(Grid grid, Column column, List<Column> others, @Nullable Unit given) {
        this.grid = grid;
        this.column = column;
        if (given == null && column.holdsPrices()) {
            throw prices();
        }
        perHour = given == null
                && Stream.concat(
                                Stream.of(column.name()),
                                Unit.namedIn(column.name()).isEmpty()
                                        ? Stream.concat(
                                                        grid.notes(),
                                                        grid.rows().stream().limit(1))
                                                .flatMap(Row::cells)
                                        : Stream.empty())
                        .anyMatch(POWER_PER_HOUR.asPredicate());
        stated = Optional.ofNullable(given).or(() -> inHeading(grid, column));
        unitColumn = others.stream()
                .filter(other -> stated.isEmpty() && holdsUnits(other))
                .findFirst();
    }

    /** Whether the file says kW/h, which people write both for kW and for kWh. */
    boolean arePerHour() {
        return perHour;
    }

    /** Whether the options or the heading name this one. */
    boolean areStatedAs(Unit unit) {
        return stated.equals(Optional.of(unit));
    }

    /** The unit that is written in a row or above its column. */
    Optional<Unit> of(Row row) {
        return Amount.parse(row.cell(column.index()))
                .map(Amount::unit)
                .or(() -> stated)
                .or(() -> unitColumn.map(units -> Unit.statedBy(row.cell(units.index()))
                        .orElseThrow(() -> grid.error(
                                row,
                                quote(row.cell(units.index()))
                                        + " is no unit of power or energy; write one such as kW or kWh"))));
    }

    /** The unit that a title or a footnote names. It is asked only for values that have none of their own. */
    Optional<Unit> inTitles() {
        if (isInAnotherUnit()) {
            throw noUnit();
        }
        Stream<String> titles = grid.notes()
                .flatMap(Units::apartFromFigures)
                .map(title -> QUANTITY.matcher(title).replaceAll(""))
                .map(title -> LETTER_W.matcher(title).replaceAll(""));
        Optional<Unit> named = only(grid, "the title", titles);
        if (named.isEmpty()
                && Stream.concat(grid.notes(), grid.rows().stream().limit(1))
                        .flatMap(Row::cells)
                        .anyMatch(Units::isAPriceOfEnergy)) {
            throw prices();
        } else if (named.isEmpty() && column.isHeaded(ENERGY)) {
            throw noUnit();
        }
        return named;
    }

    private boolean isInAnotherUnit() {
        return column.isHeaded(OTHER_UNIT)
                || column.name().contains("%")
                || NO_POWER_IN_BRACKETS.matcher(column.name()).find()
                || Unit.isARate(column.name())
                || grid.notes()
                        .anyMatch(note -> NO_POWER_IN_A_NOTE
                                .matcher(String.join(" ", note.written()))
                                .find());
    }

    private static boolean isAPriceOfEnergy(String label) {
        return Unit.isARate(label) && new Heading(label).isAPrice();
    }

    private InputException prices() {
        return grid.error("the column " + quote(column.name())
                + " holds prices, and a profile is made of power; give a file of limits, or of the building's load");
    }

    private InputException noUnit() {
        return grid.error("the column " + quote(column.name())
                + " names no unit of power or energy; add unit=kW or unit=kWh, say, and a scale if need be");
    }

    /** A unit that stands beside a figure of the note's own is that figure's. */
    private static Stream<String> apartFromFigures(Row note) {
        List<String> cells = note.cells().toList();
        return IntStream.range(0, cells.size())
                .filter(i -> cells.subList(Math.max(0, i - 1), Math.min(cells.size(), i + 2)).stream()
                        .noneMatch(Amount::matches))
                .mapToObj(cells::get);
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

    private static Optional<Unit> inHeading(Grid grid, Column column) {
        if (THOUSANDS.matcher(column.name()).find()) {
            throw grid.error("the column " + quote(column.name())
                    + " may be in thousands; add unit=MW, say, and a scale if need be");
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
}
