package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.DateOrder;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When each row of a profile holds, as the file has it.
 *
 * @param steps in the order of the rows
 * @param marksEnds whether each time is the end of its interval
 * @param columns all that hold times
 */
record Times(List<Step> steps, boolean marksEnds, ZoneId zone, DateOrder dateOrder, Set<Integer> columns) {
    private static final Pattern START =
            Heading.words("start\\w*|begin\\w*|from|von|ab|anfang|fra|fran|van|vanaf|debut|desde|inicio|inizio|od");
    static final Pattern END = Heading.words(
            "end(?:s|ing|time|zeit\\w*)?|(?:intervall|perioden)?ende|until|bis|till?|slutt?(?:tid)?|loppuaika|tot|eind\\w*|fin|fine|hasta|to$|^he$");
    private static final Pattern ENDS_IN_A_NOTE = Heading.words(
            "end of (?:each |the )?(?:interval|period|hour)|(?:interval|period|hour) ending|intervallende");

    /** "Period ending 31 January" is about the file, not about each row. */
    private static final Pattern NUMBER = Heading.words("\\d+");

    /** A row's time, the length of its range if it has one, and the name of a zone that follows it, or none. */
    record Step(
            Row row,
            LocalDateTime local,
            @Nullable ZoneOffset offset,
            @Nullable Duration stated,
            String zoneName) {
        Step endingAt(@Nullable LocalDateTime end) {
            if (end == null) {
                return this;
            }
            // An end that has no date of its own may be on the next day.
            return new Step(
                    row, local, offset, Duration.between(local, end.isAfter(local) ? end : end.plusDays(1)), zoneName);
        }
    }

    static Times of(Grid grid, ProfileOptions options, ZoneId home) {
        List<TimeSource> all = TimeSource.allIn(grid);
        List<TimeSource> sources = prefer(
                all,
                source -> source.cells().stream().distinct().skip(1).findAny().isPresent());
        sources = prefer(sources, source -> source.main().shape() != Column.Shape.DATE);
        sources = prefer(sources, Times::isUniversal);
        sources = prefer(
                sources, source -> new Heading(source.main().name()).zone(home).equals(ZoneOffset.UTC));
        TimeSource start =
                prefer(sources, source -> source.main().isHeaded(START)).get(0);
        DateOrder order = Dates.orderOf(grid, start, sources, options.dateOrder());
        List<Step> steps = steps(grid, start, order);
        if (sources.size() > 2) {
            throw tooManyTimes(grid);
        } else if (sources.size() == 2) {
            TimeSource other = sources.get(1 - sources.indexOf(start));
            List<Step> forward = endingAt(steps, other, order);
            if ((start.main().isHeaded(START) && other.main().isHeaded(END)) || areRanges(forward)) {
                steps = forward;
            } else if (!other.cells().equals(start.cells())) {
                steps = endingAt(steps(grid, other, order), start, order);
                start = other;
                if (!areRanges(steps)) {
                    throw tooManyTimes(grid);
                }
            }
        }
        return new Times(
                steps,
                steps.get(0).stated() == null && marksEnds(grid, start, steps),
                options.zone() == null ? NamedZone.of(grid, start, home) : options.zone(),
                order,
                all.stream()
                        .flatMap(source -> source.columns().stream())
                        .map(Column::index)
                        .collect(Collectors.toSet()));
    }

    private static List<TimeSource> prefer(List<TimeSource> sources, Predicate<TimeSource> better) {
        List<TimeSource> chosen = sources.stream().filter(better).toList();
        return chosen.isEmpty() ? sources : chosen;
    }

    private static boolean isUniversal(TimeSource source) {
        return source.main().isHeaded(Heading.UTC)
                || Stamp.parse(source.cells().get(0).from()).map(Stamp::offset).isPresent();
    }

    private static InputException tooManyTimes(Grid grid) {
        return grid.error(
                grid.rows().get(0),
                "more than one column holds a time, and they are no start and end; keep the one at which each limit begins");
    }

    private static List<Step> steps(Grid grid, TimeSource source, DateOrder order) {
        List<Step> steps = new ArrayList<>();
        for (Row row : grid.rows()) {
            TimeCell time = source.cells().get(steps.size());
            Optional<Stamp> stamp = Stamp.parse(time.from());
            LocalDateTime local = stamp.flatMap(order::read)
                    .orElseThrow(() -> grid.error(
                            row,
                            quote(time.from())
                                    + " is not a time; write it like 2025-01-31T18:00 or 2025-01-31T18:00+01:00"));
            String end = Stamp.isClock(time.to()) ? local.toLocalDate() + " " + time.to() : time.to();
            steps.add(new Step(row, local, stamp.orElseThrow().offset(), null, time.zone()).endingAt(read(end, order)));
        }
        return steps;
    }

    private static List<Step> endingAt(List<Step> starts, TimeSource ends, DateOrder order) {
        return IntStream.range(0, starts.size())
                .mapToObj(i -> starts.get(i).endingAt(read(ends.cells().get(i).from(), order)))
                .toList();
    }

    private static @Nullable LocalDateTime read(String cell, DateOrder order) {
        return Stamp.parse(cell).flatMap(order::read).orElse(null);
    }

    /** Whether most rows end by the time that the next begins. Utilities get the ends wrong where the clocks change. */
    private static boolean areRanges(List<Step> steps) {
        NavigableSet<LocalDateTime> starts =
                steps.stream().map(Step::local).collect(Collectors.toCollection(TreeSet::new));
        long fitting = steps.stream()
                .filter(step -> {
                    LocalDateTime next = starts.higher(step.local());
                    Duration length = step.stated();
                    return next != null
                            && length != null
                            && !length.isNegative()
                            && !step.local().plus(length).isAfter(next);
                })
                .count();
        return 2 * fitting > steps.size() - 1;
    }

    private static boolean marksEnds(Grid grid, TimeSource source, List<Step> steps) {
        if (source.main().isHeaded(START) || source.main().isHeaded(END)) {
            return !source.main().isHeaded(START);
        }
        if (grid.notes()
                .map(note -> new Heading(String.join(" ", note.written())))
                .anyMatch(note -> note.has(ENDS_IN_A_NOTE) && !note.has(START) && !note.has(NUMBER))) {
            return true;
        }
        List<LocalDateTime> times = steps.stream().map(Step::local).sorted().toList();
        boolean wholeDays = times.size() > 2
                && times.get(times.size() - 1).toLocalTime().equals(LocalTime.MIDNIGHT)
                && times.get(0)
                        .minus(Duration.between(times.get(0), times.get(1)))
                        .equals(times.get(0).toLocalDate().atStartOfDay())
                && source.cells().stream().anyMatch(time -> time.from().matches(".*[ T]24[:.]00.*"));
        if (wholeDays || source.countsHoursFromOne()) {
            throw grid.error(
                    "the times begin one step after midnight, so each could be the end of its interval; head their column start or end");
        }
        return false;
    }
}
