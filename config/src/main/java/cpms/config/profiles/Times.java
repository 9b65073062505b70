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
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When each row of a profile holds, as the file has it.
 *
 * @param steps in the order of the rows
 * @param marks what each time stands for
 * @param columns all that hold times
 */
record Times(List<Step> steps, Ends.Marks marks, ZoneId zone, DateOrder dateOrder, Set<Integer> columns) {
    private static final Pattern LENGTH =
            Heading.words("(?:duration|dauer|duree|varighet) (?:in )?(?:min\\w*|s|se[ck]\\w*)");
    private static final Pattern MINUTES = Heading.words("min\\w*");
    private static final Pattern WHOLE = Pattern.compile("[1-9]\\d{0,5}");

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

    static Times of(Grid grid, ProfileOptions options, ZoneId home, Remarks remarks) {
        List<TimeSource> all = TimeSource.allIn(grid);
        List<TimeSource> sources = prefer(
                all,
                source -> source.cells().stream().distinct().skip(1).findAny().isPresent());
        sources = prefer(sources, source -> source.main().shape() != Column.Shape.DATE);
        // Whole timestamps beat columns that hold their parts.
        sources = prefer(
                sources,
                source -> source.columns().size() == 1 || source.isHeaded(Ends.START) || source.isHeaded(Ends.END));
        sources = prefer(sources, Times::isUniversal);
        sources = prefer(
                sources, source -> new Heading(source.main().name()).zone(home).equals(ZoneOffset.UTC));
        TimeSource start =
                prefer(sources, source -> source.main().isHeaded(Ends.START)).get(0);
        if (sources.size() > 2) {
            throw tooManyTimes(grid);
        }
        DateOrder order = Dates.orderOf(grid, start, sources, options.dateOrder());
        List<Step> steps = steps(grid, start, order);
        if (sources.size() == 2) {
            TimeSource other = sources.get(1 - sources.indexOf(start));
            List<Step> forward = endingAt(steps, other, order);
            if ((start.main().isHeaded(Ends.START) && other.main().isHeaded(Ends.END)) || areRanges(forward)) {
                steps = forward;
            } else if (!other.cells().equals(start.cells())) {
                steps = endingAt(steps(grid, other, order), start, order);
                start = other;
                if (!areRanges(steps)) {
                    throw tooManyTimes(grid);
                }
            }
        }
        ZoneId zone = options.zone() == null ? NamedZone.of(grid, start, home, remarks) : options.zone();
        Periods periods = start.periods();
        if (periods != null) {
            remarks.assumed("the numbers under %s were taken as periods of %d minutes, from 1 at midnight"
                    .formatted(quote(periods.column().name()), periods.length().toMinutes()));
            steps = periods.placed(steps, zone);
        }
        Ends.Marks marks = periods != null
                ? Ends.Marks.PERIODS
                : steps.get(0).stated() != null ? Ends.Marks.RANGES : Ends.of(grid, start, steps, zone, options);
        Optional<Column> lengths = grid.columns(Column.Shape.NUMBER).stream()
                .filter(column -> column.isHeaded(LENGTH) && column.allMatch(WHOLE))
                .findFirst();
        return new Times(
                marks.areStarts() && lengths.isPresent() ? lasting(steps, lengths.get()) : steps,
                marks,
                zone,
                order,
                Stream.concat(all.stream().flatMap(source -> source.columns().stream()), lengths.stream())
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
        int extraDays = includeTheirDay(starts, ends, order) ? 1 : 0;
        return IntStream.range(0, starts.size())
                .mapToObj(i -> {
                    LocalDateTime end = read(ends.cells().get(i).from(), order);
                    return starts.get(i).endingAt(end == null ? null : end.plusDays(extraDays));
                })
                .toList();
    }

    /** From the 1st to the 7th is a week, unless the file has a range that begins on the day that another ends. */
    private static boolean includeTheirDay(List<Step> starts, TimeSource ends, DateOrder order) {
        if (ends.main().shape() != Column.Shape.DATE) {
            return false;
        }
        Set<LocalDateTime> days = starts.stream().map(Step::local).collect(Collectors.toSet());
        return IntStream.range(0, starts.size()).noneMatch(i -> {
            LocalDateTime end = read(ends.cells().get(i).from(), order);
            return days.contains(end) && !starts.get(i).local().equals(end);
        });
    }

    private static List<Step> lasting(List<Step> steps, Column lengths) {
        ChronoUnit unit = lengths.isHeaded(MINUTES) ? ChronoUnit.MINUTES : ChronoUnit.SECONDS;
        return steps.stream()
                .map(step -> {
                    String length = step.row().cell(lengths.index());
                    return WHOLE.matcher(length).matches()
                            ? step.endingAt(step.local().plus(Long.parseLong(length), unit))
                            : step;
                })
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
}
