package cpms.config.sessions;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.sessions.Column.Shape;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.Table;
import cpms.config.text.Text;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a log's header, and picks each column by its name among those whose values have the right shape. */
final class ColumnFinder {
    private static final int MAX_TITLE_ROWS = 50;
    private static final int SAMPLE_ROWS = 300;
    private static final int NAMES_LISTED = 30;
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("^(time|uhrzeit|zeit|tid|tijd|klokkeslett|heure|hora|ora)$");

    private static final Pattern ZONE = Pattern.compile("^(time ?zone|tz)$");

    private final Text text;
    private final LogOptions options;
    private final Row header;
    private final List<Row> sample;
    private final List<Column> columns;

    ColumnFinder(Table table, LogOptions options) {
        this.text = table.text();
        this.options = options;
        List<Row> head = table.head(MAX_TITLE_ROWS + SAMPLE_ROWS);
        if (head.isEmpty()) {
            throw text.error(1, "it is empty; give a log with a start, an end and an energy for each session");
        }
        this.header = head.stream()
                .limit(MAX_TITLE_ROWS)
                .filter(row -> row.cells().noneMatch(Stamp::matches))
                .max(Comparator.comparingLong((Row row) -> rolesNamed(row, options))
                        .thenComparingInt(Row::width))
                .orElseThrow(() -> text.error(1, "there is no header; add a first row of names, like start,end,kwh"));
        this.sample = head.subList(head.indexOf(header) + 1, head.size());
        if (sample.isEmpty()) {
            throw text.error(header.line(), "there are no rows below the header; export the log again");
        }
        sample.forEach(row -> table.requireFit(row, header));
        this.columns = IntStream.range(0, header.written().size())
                .mapToObj(i -> Column.of(i, header, sample))
                .toList();
    }

    Row header() {
        return header;
    }

    Optional<Column> site() {
        return Optional.ofNullable(options.siteColumn()).map(name -> named(name, "--site-column"));
    }

    /** A column that gives one time zone for the log, as ACN-Data's does. */
    record Zone(Column column, ZoneId id) {}

    Optional<Zone> zone() {
        for (Column column : columns) {
            if (column.heading().has(ZONE)) {
                List<String> names = sample.stream()
                        .map(row -> row.cell(column.index()))
                        .filter(ZoneId.getAvailableZoneIds()::contains)
                        .distinct()
                        .toList();
                if (names.size() > 1) {
                    throw error("the column %s names several time zones; choose one with --timezone"
                            .formatted(quote(column.name())));
                }
                return names.stream().findFirst().map(name -> new Zone(column, ZoneId.of(name)));
            }
        }
        return Optional.empty();
    }

    Column energy() {
        Column column =
                given(Role.ENERGY).or(() -> best(Role.ENERGY, Shape.NUMBER)).orElseThrow(() -> notFound(Role.ENERGY));
        if (column.shape() != Shape.NUMBER) {
            throw wrongShape(column, Role.ENERGY, "numbers");
        }
        return column;
    }

    TimeColumns time(Role role) {
        Column column = given(role)
                .or(() -> best(role, Shape.DATE_AND_TIME))
                .or(() -> best(role, Shape.DATE))
                .or(() -> byPosition(role))
                .or(() -> best(role, Shape.NUMBER))
                .orElseThrow(() -> notFound(role));
        if (column.shape() == Shape.DATE_AND_TIME) {
            return new TimeColumns(column, null);
        }
        if (column.shape() == Shape.DATE) {
            Optional<Column> time = best(role, Shape.TIME).or(() -> plainTimeAfter(column));
            if (time.isPresent()) {
                return new TimeColumns(column, time.get());
            }
        }
        throw wrongShape(column, role, "dates with a time of day");
    }

    private static long rolesNamed(Row row, LogOptions options) {
        List<Heading> headings = row.cells().map(Heading::new).toList();
        long roles = Stream.of(Role.values())
                .filter(role -> {
                    String given = role.given(options);
                    return headings.stream()
                            .anyMatch(heading -> given == null ? role.rank(heading) > 0 : alike(heading, given));
                })
                .count();
        // A title can have all the right words in one cell.
        return row.width() < Role.values().length ? 0 : roles;
    }

    private static boolean alike(Heading heading, String name) {
        return heading.plain().replace(" ", "").equals(new Heading(name).plain().replace(" ", ""));
    }

    private Optional<Column> given(Role role) {
        return Optional.ofNullable(role.given(options)).map(name -> named(name, role.flag()));
    }

    private Column named(String name, String flag) {
        List<Column> exact =
                columns.stream().filter(column -> column.name().equals(name)).toList();
        List<Column> found = exact.isEmpty()
                ? columns.stream()
                        .filter(column -> alike(column.heading(), name))
                        .toList()
                : exact;
        if (found.size() > 1) {
            throw error("%d columns are called %s; rename one, so that %s can tell them apart"
                    .formatted(found.size(), quote(name), flag));
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> error(
                        "there is no column %s; give %s one of %s".formatted(quote(name), flag, listed(columns))));
    }

    private Optional<Column> best(Role role, Shape shape) {
        List<Column> shaped = shaped(shape);
        int top = shaped.stream()
                .mapToInt(column -> role.rank(column.heading()))
                .max()
                .orElse(0);
        List<Column> best = shaped.stream()
                .filter(column -> top > 0 && role.rank(column.heading()) == top)
                .toList();
        if (best.size() > 1) {
            throw error("the %s could be any of %s; choose with %s".formatted(role.label(), listed(best), role.flag()));
        }
        return best.stream().findFirst();
    }

    /** Under names in an unknown language, the only two columns of times are the start and the end. */
    private Optional<Column> byPosition(Role role) {
        List<Column> times = shaped(Shape.DATE_AND_TIME);
        boolean unknown = options.startColumn() == null
                && options.endColumn() == null
                && times.stream().allMatch(ColumnFinder::hasNoRole);
        return times.size() == 2 && unknown ? Optional.of(times.get(role == Role.START ? 0 : 1)) : Optional.empty();
    }

    private Optional<Column> plainTimeAfter(Column date) {
        return shaped(Shape.TIME).stream()
                .filter(column ->
                        column.index() == date.index() + 1 && column.heading().has(TIME_OF_DAY))
                .findFirst();
    }

    private static boolean hasNoRole(Column column) {
        return Stream.of(Role.values()).allMatch(role -> role.rank(column.heading()) == 0);
    }

    private List<Column> shaped(Shape shape) {
        return columns.stream().filter(column -> column.shape() == shape).toList();
    }

    private InputException notFound(Role role) {
        return error("no column has both the name and the values of the %s; give %s one of %s"
                .formatted(role.label(), role.flag(), listed(columns)));
    }

    private InputException wrongShape(Column column, Role role, String wanted) {
        return error("the column %s does not hold %s; format it so, or choose another with %s"
                .formatted(quote(column.name()), wanted, role.flag()));
    }

    private InputException error(String problem) {
        return text.error(header.line(), problem);
    }

    private static String listed(List<Column> columns) {
        return columns.stream()
                        .limit(NAMES_LISTED)
                        .map(column -> quote(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > NAMES_LISTED ? ", ..." : "");
    }
}
