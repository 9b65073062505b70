package cpms.config.sessions;

import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.SerialDates;
import cpms.config.text.Stamp;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One column of a log, with the shape that most of its values have.
 *
 * @param sample its cells in the first rows, with the empty ones
 * @param countsDays whether its dates are a spreadsheet's serial numbers
 */
record Column(int index, Heading heading, Shape shape, List<String> sample, boolean countsDays) {
    private static final Pattern COMPACT_DATE = Pattern.compile("(20\\d\\d)([01]\\d)([0-3]\\d)");
    /** What spreadsheets and databases write before a time of day that has no date. */
    private static final Pattern NO_DATE = Pattern.compile("^(?:1899-12-3[01]|1900-01-01|1970-01-01)[T ]");

    enum Shape {
        DATE_AND_TIME,
        DATE,
        TIME,
        NUMBER,
        /** Text, or nothing at all. */
        OTHER
    }

    /** Numbers are taken for dates only if the log has no others, since a meter's readings can look the same. */
    static Column of(int index, Row header, List<Row> rows, boolean numbersMayBeDates) {
        Heading heading = new Heading(header.cell(index));
        List<String> written = rows.stream().map(row -> row.cell(index)).toList();
        boolean namesATime = Role.START.rank(heading) + Role.END.rank(heading) > 0;
        boolean countsDays = numbersMayBeDates
                && (namesATime || Role.ENERGY.rank(heading) == 0)
                && !heading.has(Role.METER)
                && (mostMatch(written, SerialDates.FORM)
                        || mostMatch(written, COMPACT_DATE)
                        || (namesATime && mostMatch(written, SerialDates.PART_OF_A_DAY)));
        List<String> sample =
                written.stream().map(cell -> spelled(cell, countsDays)).toList();
        return new Column(index, heading, commonestShape(sample), sample, countsDays);
    }

    String name() {
        return heading.name();
    }

    String cell(Row row) {
        return spelled(row.cell(index), countsDays);
    }

    /** Whether it has dates whose time of day is always midnight, and may so stand in another column. */
    boolean hasOnlyDays() {
        return (shape == Shape.DATE || shape == Shape.DATE_AND_TIME) && stamps().noneMatch(Stamp::hasTimeOfDay);
    }

    /** Whether its times are the same in any zone. */
    boolean isUniversal() {
        return heading.has(Heading.UTC) || stamps().allMatch(stamp -> stamp.offset() != null);
    }

    long filled() {
        return sample.stream().filter(cell -> !LogRow.isBlank(cell)).count();
    }

    private Stream<Stamp> stamps() {
        return sample.stream().flatMap(cell -> LogTime.parse(cell).stream()).map(LogTime::stamp);
    }

    private static boolean mostMatch(List<String> cells, Pattern form) {
        return 2 * cells.stream().filter(form.asMatchPredicate()).count()
                > cells.stream().filter(Decimals::matches).count();
    }

    private static String spelled(String cell, boolean countsDays) {
        if (!countsDays) {
            return cell.startsWith("1") ? NO_DATE.matcher(cell).replaceFirst("") : cell;
        } else if (COMPACT_DATE.matcher(cell).matches()) {
            return COMPACT_DATE.matcher(cell).replaceFirst("$1-$2-$3");
        }
        return SerialDates.PART_OF_A_DAY.matcher(cell).matches()
                ? SerialDates.time(cell).toLocalTime().toString()
                : SerialDates.spelled(cell);
    }

    private static Shape commonestShape(List<String> sample) {
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        sample.forEach(cell -> counts.merge(shapeOf(cell), 1, Integer::sum));
        // Blanks and their many spellings may outnumber the values. A spreadsheet drops the time at midnight.
        counts.remove(Shape.OTHER);
        if (counts.containsKey(Shape.DATE_AND_TIME)) {
            counts.remove(Shape.DATE);
        }
        return counts.entrySet().stream()
                .max(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(Shape.OTHER);
    }

    private static Shape shapeOf(String cell) {
        if (Stamp.isClock(cell)) {
            return Shape.TIME;
        }
        return LogTime.parse(cell)
                .map(time -> time.stamp().clock() == null ? Shape.DATE : Shape.DATE_AND_TIME)
                .orElseGet(() -> Energies.matches(cell) ? Shape.NUMBER : Shape.OTHER);
    }
}
