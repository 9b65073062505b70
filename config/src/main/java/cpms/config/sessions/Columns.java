package cpms.config.sessions;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.sessions.Column.Shape;
import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.Table;
import cpms.config.text.Text;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A log's header and its columns, as the first rows show them. */
final class Columns {
    private static final int MAX_TITLE_ROWS = 50;
    private static final int SAMPLE_ROWS = 300;
    private static final int MAX_COLUMNS = 1000;
    private static final Pattern ZONE = Pattern.compile("^(time ?zone|tz)$");

    private final Text text;
    private final Row header;
    private final List<Column> all;
    private final List<String> guesses = new ArrayList<>();

    /** A column that gives one time zone for the log, as ACN-Data's does. */
    record Zone(Column column, ZoneId id) {}

    Columns(Table table, LogOptions options) {
        this.text = table.text();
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

        List<Row> sample = head.subList(head.indexOf(header) + 1, head.size());
        if (sample.isEmpty()) {
            throw error("there are no rows below the header; export the log again");
        } else if (header.width() > MAX_COLUMNS) {
            throw error("there are more than " + MAX_COLUMNS + " columns; remove some");
        }
        sample.forEach(row -> table.requireFit(row, header));
        boolean hasNoDates = sample.stream()
                .flatMap(Row::cells)
                .noneMatch(
                        cell -> !Decimals.matches(cell) && LogTime.parse(cell).isPresent());
        List<Column> columns = columnsOf(sample, hasNoDates);
        // Some logs list intervals under each session, in other columns. Only the sessions have the surest start.
        Optional<Column> start = columns.stream()
                .filter(column -> column.shape() == Shape.DATE_AND_TIME && Role.START.rank(column.heading()) > 0)
                .max(Comparator.comparingInt(column -> Role.START.rank(column.heading())));
        this.all = start.filter(column -> 2 * column.filled() <= sample.size() && options.startColumn() == null)
                .map(column -> sample.stream()
                        .filter(row -> !LogRow.isBlank(column.cell(row)))
                        .toList())
                .map(sessions -> columnsOf(sessions, hasNoDates))
                .orElse(columns);
    }

    Row header() {
        return header;
    }

    List<Column> all() {
        return all;
    }

    List<Column> shaped(Shape shape) {
        return all.stream().filter(column -> column.shape() == shape).toList();
    }

    /** What the user should check, because it was taken for its values alone. */
    List<String> guesses() {
        return List.copyOf(guesses);
    }

    Column guess(Role role, Column column) {
        guesses.add("no heading names the %s, so %s was taken for it; if that is wrong, give %s"
                .formatted(role.label(), quote(column.name()), role.flag()));
        return column;
    }

    Optional<Zone> zone() {
        for (Column column : all) {
            if (column.heading().has(ZONE)) {
                List<String> names = column.sample().stream()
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

    Column named(String name, String flag) {
        List<Column> exact =
                all.stream().filter(column -> column.name().equals(name)).toList();
        List<Column> found = exact.isEmpty()
                ? all.stream().filter(column -> alike(column.heading(), name)).toList()
                : exact;
        if (found.size() > 1) {
            throw error("%d columns are called %s; rename one, so that %s can tell them apart"
                    .formatted(found.size(), quote(name), flag));
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() ->
                        error("there is no column %s; give %s one of %s".formatted(quote(name), flag, listed(all))));
    }

    /** Those whose headings name a role most surely. */
    static List<Column> surest(Role role, List<Column> columns) {
        int top = columns.stream()
                .mapToInt(column -> role.rank(column.heading()))
                .max()
                .orElse(0);
        return columns.stream()
                .filter(column -> top > 0 && role.rank(column.heading()) == top)
                .toList();
    }

    /** The better ones, unless there are none. */
    static List<Column> prefer(List<Column> columns, Predicate<Column> better) {
        List<Column> chosen = columns.stream().filter(better).toList();
        return chosen.isEmpty() ? columns : chosen;
    }

    /** Of rivals for a role, the first if they agree, or the one whose heading the others' only add words to. */
    Optional<Column> only(Role role, List<Column> rivals) {
        long most = rivals.stream().mapToLong(Column::filled).max().orElse(0);
        List<Column> full = prefer(rivals, column -> 2 * column.filled() > most);
        List<Column> plainest = prefer(
                full, column -> full.stream().allMatch(rival -> words(rival).containsAll(words(column))));
        if (plainest.stream().map(Column::sample).distinct().count() > 1) {
            throw error(
                    "the %s could be any of %s; choose with %s".formatted(role.label(), listed(plainest), role.flag()));
        }
        return plainest.stream().findFirst();
    }

    InputException notFound(Role role) {
        return error("no column has both the name and the values of the %s; give %s one of %s"
                .formatted(role.label(), role.flag(), listed(all)));
    }

    InputException wrongShape(Column column, Role role, String wanted) {
        return error("the column %s does not hold %s; format it so, or choose another with %s"
                .formatted(quote(column.name()), wanted, role.flag()));
    }

    InputException error(String problem) {
        return text.error(header.line(), problem);
    }

    static String listed(List<Column> columns) {
        return quote(columns.stream().map(Column::name).toList());
    }

    private List<Column> columnsOf(List<Row> sample, boolean numbersMayBeDates) {
        return IntStream.range(0, Math.min(MAX_COLUMNS, header.written().size()))
                .mapToObj(i -> Column.of(i, header, sample, numbersMayBeDates))
                .toList();
    }

    private static List<String> words(Column column) {
        return List.of(column.heading().plain().split(" "));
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
}
