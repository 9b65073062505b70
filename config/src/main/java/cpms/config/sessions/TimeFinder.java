package cpms.config.sessions;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.sessions.Column.Shape;
import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a log has its starts, and its ends or durations. */
record TimeFinder(Columns columns, LogOptions options) {
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("^(time|uhrzeit|zeit|tid|tijd|klokkeslett|heure|hora|ora)$");
    private static final Pattern OF_THE_RECORD = Heading.words("updated|modified|exported|invoiced?|billed|paid");
    /** A car draws power for only a part of its stay. */
    private static final Pattern DRAWING = Heading.words("power|charg\\w*|lade\\w*");

    TimeColumns start() {
        return given(Role.START)
                .or(() -> named(Role.START))
                .or(() -> unnamed(Role.START, null))
                .orElseThrow(() -> notFound(Role.START));
    }

    /** Empty if the log has durations instead. */
    Optional<TimeColumns> end(TimeColumns start) {
        Optional<TimeColumns> end =
                given(Role.END).or(() -> options.durationColumn() == null ? named(Role.END) : Optional.empty());
        if (options.endColumn() == null
                && end.filter(time -> time.date().shape() == Shape.TIME).isPresent()) {
            // An end with no date cannot show a stay of over a day.
            return end.filter(time -> !Stays.areWholeIn(columns));
        } else if (end.isPresent() || options.durationColumn() != null) {
            return end;
        } else if (Stays.columnIn(columns, options).isPresent()
                && unnamedTimes(start).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(unnamed(Role.END, start).orElseThrow(() -> notFound(Role.END)));
    }

    /** A name, or those of a date and a time of day with a plus between them. */
    private Optional<TimeColumns> given(Role role) {
        String name = role.given(options);
        if (name == null) {
            return Optional.empty();
        }
        String[] parts = name.split("\\+", -1);
        if (parts.length == 2
                && columns.all().stream().noneMatch(column -> column.name().equals(name))) {
            return Optional.of(new TimeColumns(
                    columns.named(parts[0].strip(), role.flag()), columns.named(parts[1].strip(), role.flag())));
        }
        Column column = columns.named(name, role.flag());
        Optional<Column> clock = column.hasOnlyDays() ? clockFor(role, column) : Optional.empty();
        if (clock.isEmpty()
                && column.shape() != Shape.DATE_AND_TIME
                && !(role == Role.END && column.shape() == Shape.TIME)) {
            throw lacksTimes(column, role);
        }
        return Optional.of(new TimeColumns(column, clock.orElse(null)));
    }

    /** Whole timestamps beat columns that hold their parts. */
    private Optional<TimeColumns> named(Role role) {
        List<Column> whole = columns.shaped(Shape.DATE_AND_TIME).stream()
                .filter(column ->
                        !column.hasOnlyDays() || clockFor(role, column).isEmpty())
                .toList();
        if (role == Role.START && hasAnEmptyPlugOut()) {
            whole = Columns.prefer(whole, column -> role.isMentionedIn(column.heading()));
        }
        List<Column> rivals = Columns.prefer(Columns.surest(role, whole), column -> !column.hasOnlyDays());
        rivals = Columns.prefer(rivals, column -> !column.heading().has(DRAWING));
        return columns.only(role, Columns.prefer(rivals, Column::isUniversal))
                .map(column -> new TimeColumns(column, null))
                .or(() -> inParts(role));
    }

    /** Then the plug-in is of the intervals too, and the sessions have a start and an end of their own. */
    private boolean hasAnEmptyPlugOut() {
        List<Column> ends = Columns.surest(Role.END, columns.all());
        return !ends.isEmpty() && ends.stream().allMatch(column -> column.filled() == 0);
    }

    private Optional<TimeColumns> inParts(Role role) {
        List<Column> days = columns.all().stream().filter(Column::hasOnlyDays).toList();
        Optional<Column> date = columns.only(role, Columns.surest(role, days));
        if (date.isPresent()) {
            return clockFor(role, date.get()).map(clock -> new TimeColumns(date.get(), clock));
        }
        // One date may stand for both times of day. An end that has none of its own follows from the start.
        return namedClock(role).flatMap(clock -> {
            if (role == Role.END && days.size() < 2) {
                return Optional.of(new TimeColumns(clock, null));
            }
            return days.stream()
                    .filter(day -> days.size() == 1 || day.index() + 1 == clock.index())
                    .findFirst()
                    .map(day -> new TimeColumns(day, clock));
        });
    }

    private Optional<Column> clockFor(Role role, Column date) {
        return namedClock(role)
                .or(() -> columns.shaped(Shape.TIME).stream()
                        .filter(column -> column.index() == date.index() + 1
                                && column.heading().has(TIME_OF_DAY))
                        .findFirst());
    }

    private Optional<Column> namedClock(Role role) {
        List<Column> clocks = columns.shaped(Shape.TIME).stream()
                .filter(column -> !Stays.isPlainlyNamedBy(column.heading()))
                .toList();
        // Beside a start time, a connection time is how long the car stayed.
        return columns.only(
                role, Columns.surest(role, Columns.prefer(clocks, column -> role.isMentionedIn(column.heading()))));
    }

    /** Under names in an unknown language, the only two times of a row are its start and its end. */
    private Optional<TimeColumns> unnamed(Role role, @Nullable TimeColumns start) {
        List<TimeColumns> times = unnamedTimes(start);
        boolean needsTwo = role == Role.START
                && given(Role.END).or(() -> named(Role.END)).isEmpty()
                && (times.size() == 2 || Stays.columnIn(columns, options).isEmpty());
        if (times.size() != (needsTwo ? 2 : 1)) {
            return Optional.empty();
        }
        TimeColumns time = times.get(needsTwo && isLater(times.get(0), times.get(1)) ? 1 : 0);
        columns.guess(role, time.date());
        return Optional.of(time);
    }

    private List<TimeColumns> unnamedTimes(@Nullable TimeColumns taken) {
        List<TimeColumns> times = new ArrayList<>();
        List<Column> all = columns.all();
        for (Column column : all) {
            Heading heading = column.heading();
            boolean isFree = (taken == null || !column.equals(taken.date()))
                    && !column.name().equals(options.endColumn())
                    && !Role.isNotWhatHappened(heading)
                    && !heading.has(OF_THE_RECORD)
                    && Stream.of(Role.values()).allMatch(role -> role.rank(heading) == 0);
            Column next = all.get(Math.min(column.index() + 1, all.size() - 1));
            if (isFree
                    && column.hasOnlyDays()
                    && next.shape() == Shape.TIME
                    && !Stays.isPlainlyNamedBy(next.heading())) {
                times.add(new TimeColumns(column, next));
            } else if (isFree && column.shape() == Shape.DATE_AND_TIME && !column.hasOnlyDays()) {
                times.add(new TimeColumns(column, null));
            }
        }
        // An id of ten digits looks like seconds since the epoch.
        boolean hasSpelledDates =
                all.stream().anyMatch(column -> column.shape() == Shape.DATE_AND_TIME && !isNumeric(column));
        return times.stream()
                .filter(time -> !hasSpelledDates || !isNumeric(time.date()))
                .toList();
    }

    private static boolean isNumeric(Column column) {
        return column.sample().stream().anyMatch(Decimals::matches);
    }

    /** Stays that end on their own day show it, whichever the order of a date's numbers is. */
    private static boolean isLater(TimeColumns one, TimeColumns other) {
        return IntStream.range(0, one.date().sample().size())
                        .map(i -> one.sampled(i)
                                .flatMap(a -> other.sampled(i).map(a::compareTo))
                                .map(Integer::signum)
                                .orElse(0))
                        .sum()
                > 0;
    }

    private InputException notFound(Role role) {
        return Stream.of(Shape.DATE, Shape.NUMBER)
                .flatMap(shape -> Columns.surest(role, columns.shaped(shape)).stream())
                .findFirst()
                .map(column -> lacksTimes(column, role))
                .orElseGet(() -> columns.error("no column has both the name and the values of the %s; give %s one of %s"
                        .formatted(
                                role.label(),
                                role == Role.END ? role.flag() + " or " + Stays.FLAG : role.flag(),
                                Columns.listed(columns.all()))));
    }

    private InputException lacksTimes(Column column, Role role) {
        return columns.error(
                "the column %s does not hold dates with a time of day; choose another with %s, or two, as in %s 'Date+Time'"
                        .formatted(quote(column.name()), role.flag(), role.flag()));
    }
}
