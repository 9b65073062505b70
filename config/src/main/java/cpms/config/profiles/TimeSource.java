package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.profiles.Column.Shape;
import cpms.config.text.Heading;
import cpms.config.text.PackedCells;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place where each row has a time: one column, or a time of day with its date in another.
 *
 * @param cells one for each row, with a date in its start. It is the bare cell where that is no time.
 * @param periods null unless the times of day are numbered
 */
record TimeSource(
        List<Column> columns,
        List<TimeCell> cells,
        @Nullable Periods periods) {
    private static final int MOST_SOURCES = 8;
    private static final Pattern LIKE_A_CLOCK =
            Pattern.compile(".{0,4}(?<![-+\\d])\\d\\d?(?::\\d\\d| ?h\\b| ?[-–] ?\\d\\d?\\b).*");
    private static final Pattern AT_MIDNIGHT =
            Pattern.compile("^(.{6,30}?)[ T](?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? AM)$");
    private static final Pattern OFFSET = Pattern.compile("[-+]\\d\\d:\\d\\d|(?:UTC|GMT) ?[-+]\\d\\d?(?::?\\d\\d)?");
    private static final Pattern BARE_OFFSET = Pattern.compile("[-+][01]\\d(?:00|30|45)");
    private static final Pattern OFFSET_HEADING = Heading.words("offset|\\w*zone|tz|utc");

    /** Either a range, or a time west of Greenwich. */
    private static final Pattern DASHED = Pattern.compile("(.*?(?<![:\\d])(\\d\\d?:\\d\\d)) ?-(\\d\\d?:\\d\\d)");

    TimeSource {
        List<String> parts = new PackedCells(cells.stream()
                .flatMap(cell -> Stream.of(cell.from(), cell.to(), cell.zone()))
                .toList());
        cells = new AbstractList<>() {
            @Override
            public TimeCell get(int row) {
                return new TimeCell(parts.get(3 * row), parts.get(3 * row + 1), parts.get(3 * row + 2));
            }

            @Override
            public int size() {
                return parts.size() / 3;
            }
        };
    }

    static List<TimeSource> allIn(Grid grid) {
        List<Column> dates = new ArrayList<>(grid.columns(Shape.DATE));
        List<Column> whole = new ArrayList<>(grid.columns(Shape.DATE_AND_TIME));
        // Times of day that cannot be read must be refused, not passed over for midnight.
        List<Column> clocks = grid.columns().stream()
                .filter(column -> column.shape() == Shape.CLOCK
                        || (column.shape() == Shape.OTHER && column.allMatch(LIKE_A_CLOCK)))
                .collect(Collectors.toCollection(ArrayList::new));
        Optional<TimeSource> numbered = clocks.isEmpty() ? numbered(grid, dates, whole) : Optional.empty();
        if (numbered.isPresent()) {
            return List.of(numbered.get());
        }
        if (dates.isEmpty() && clocks.stream().anyMatch(clock -> !clock.isHeaded(Ends.END))) {
            // Beside a time of day, 2030-01-31 00:00 is a date.
            whole.stream()
                    .filter(column -> column.sample().size() > 1 && column.allMatch(AT_MIDNIGHT))
                    .forEach(dates::add);
            whole.removeAll(dates);
        }
        if (dates.isEmpty() && whole.isEmpty()) {
            throw grid.error(
                    grid.rows().get(0),
                    "these times have no date; add a column of dates, or set a weekly pattern instead");
        }
        if (whole.isEmpty() && clocks.isEmpty()) {
            clocks.addAll(Clocks.beside(grid, dates.get(0)));
        }
        if (whole.size() + Math.max(dates.size(), clocks.size()) > MOST_SOURCES) {
            throw grid.error(
                    "more than " + MOST_SOURCES + " columns hold times; keep the one at which each limit begins");
        }
        List<TimeSource> sources = new ArrayList<>();
        whole.forEach(column -> sources.add(of(grid, List.of(column), cells(grid, column))));
        for (int i = 0; i < clocks.size() && !dates.isEmpty(); i++) {
            if (dates.size() > 1 && dates.size() != clocks.size()) {
                throw grid.error("it is not clear which date goes with which time of day; keep one column of each");
            }
            Column date = dates.get(dates.size() == 1 ? 0 : i);
            sources.add(of(
                    grid,
                    List.of(date, clocks.get(i)),
                    joined(grid, date, clocks.get(i), Clocks.spelling(clocks.get(i)))));
        }
        if (clocks.isEmpty()) {
            dates.forEach(column -> sources.add(of(grid, List.of(column), cells(grid, column))));
        }
        return sources;
    }

    /** The column that has the time of day, if any has. */
    Column main() {
        return columns.get(columns.size() - 1);
    }

    boolean isHeaded(Pattern words) {
        return columns.stream().anyMatch(column -> column.isHeaded(words));
    }

    /** Whether its times of day are numbers of hours, counted from 1. */
    boolean countsHoursFromOne() {
        return main().allMatch(Clocks.WHOLE_HOUR)
                && main().sample().stream().mapToInt(Integer::parseInt).min().orElseThrow() == 1;
    }

    private static Optional<TimeSource> numbered(Grid grid, List<Column> dates, List<Column> whole) {
        if (!whole.stream().allMatch(column -> column.allMatch(AT_MIDNIGHT))) {
            return Optional.empty();
        }
        return Stream.concat(dates.stream(), whole.stream())
                .findFirst()
                .flatMap(date -> Periods.beside(grid, date)
                        .map(periods -> new TimeSource(
                                List.of(date, periods.column()),
                                joined(grid, date, periods.column(), periods::clock).stream()
                                        .map(cell -> new TimeCell(cell, "", ""))
                                        .toList(),
                                periods)));
    }

    private static List<String> cells(Grid grid, Column column) {
        return grid.rows().stream().map(row -> row.cell(column.index())).toList();
    }

    /** A date that is left out, as in merged cells, is that of the row above. */
    private static List<String> joined(Grid grid, Column date, Column clock, UnaryOperator<String> spelling) {
        List<String> cells = new ArrayList<>();

        String day = "";
        for (Row row : grid.rows()) {
            day = row.cell(date.index()).isEmpty()
                    ? day
                    : AT_MIDNIGHT.matcher(row.cell(date.index())).replaceFirst("$1");
            String written = row.cell(clock.index());
            cells.add(day + " " + (written.isEmpty() ? "?" : spelling.apply(written)));
        }
        return cells;
    }

    private static TimeSource of(Grid grid, List<Column> columns, List<String> cells) {
        boolean ranges = dashesJoinRanges(grid, cells, columns.size() > 1);
        Optional<Column> offsets = grid.columns().stream()
                .filter(column ->
                        column.allMatch(OFFSET) || (column.allMatch(BARE_OFFSET) && column.isHeaded(OFFSET_HEADING)))
                .findFirst();
        List<TimeCell> times = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Row row = grid.rows().get(i);
            String cell = ranges ? DASHED.matcher(cells.get(i)).replaceFirst("$1 - $3") : cells.get(i);
            TimeCell time = TimeCell.parse(cell).orElse(new TimeCell(cell, "", ""));
            String offset = offsets.map(column -> row.cell(column.index())).orElse("");
            times.add(
                    offset.isEmpty() || !Stamp.matches(time.from() + offset)
                            ? time
                            : new TimeCell(time.from() + offset, time.to(), time.zone()));
        }
        return new TimeSource(columns, times, null);
    }

    /** Whether 07:00-08:00 is an hour. An offset takes two values at most, and the end of a range moves with its start. */
    private static boolean dashesJoinRanges(Grid grid, List<String> cells, boolean ownColumn) {
        List<MatchResult> dashed = cells.stream()
                .map(DASHED::matcher)
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .toList();
        Set<String> starts = dashed.stream().map(parts -> parts.group(2)).collect(Collectors.toSet());
        Set<String> ends = dashed.stream().map(parts -> parts.group(3)).collect(Collectors.toSet());
        if (cells.stream().anyMatch(cell -> cell.contains(" - "))) {
            return true;
        } else if (dashed.size() < cells.size() || (ends.size() <= 2 && starts.size() > ends.size())) {
            return false;
        }
        boolean iso = cells.get(0).matches(".*\\dT\\d.*");
        long joinedUp = ends.stream().filter(starts::contains).count();
        if (ownColumn || (ends.size() > (iso ? 2 : 1) && joinedUp >= ends.size() - 1)) {
            return true;
        }
        if (!iso && dashed.stream().anyMatch(parts -> minutes(parts.group(3)) > minutes(parts.group(2)))) {
            throw grid.error(
                    grid.rows().get(0),
                    quote(cells.get(0))
                            + " could be a range, or a time and its offset; put spaces round the dash of a range, or a T before a time with an offset");
        }
        return false;
    }

    private static int minutes(String clock) {
        int digits = Integer.parseInt(clock.replace(":", ""));
        return digits / 100 * 60 + digits % 100;
    }
}
