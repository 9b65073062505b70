package cpms.config.profiles;

import cpms.config.profiles.Column.Shape;
import cpms.config.profiles.Times.Step;
import cpms.config.text.Heading;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The parts of each day, numbered from 1 at midnight: settlement periods 1 to 48, or the hours HE1 to HE24. */
record Periods(Column column, Duration length) {
    /** A mark may follow the number of the hour that the clocks repeat. */
    static final Pattern NUMBER =
            Pattern.compile("(?i)(?:(he|h|hour|sp|period|qh?)[ _]?)?0{0,2}([1-9]\\d{0,2})(?:[*xab]|[.,]0)?");

    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration DAY = Duration.ofDays(1);
    private static final Pattern OF_HOURS = Heading.words("^he(?: ?\\d+)?$|hour ending|hr end\\w*");
    private static final Pattern OF_HALF_HOURS = Heading.words("(?:settlement|trading) ?period|^sp(?: ?\\d+)?$");
    private static final Pattern OF_QUARTERS = Heading.words("quarter\\w*|viertelstunde|kwartier|^(?:qh|ptu|isp)");
    private static final List<Integer> USUAL_MINUTES = List.of(60, 30, 15, 10, 5);

    static Optional<Periods> beside(Grid grid, Column date) {
        return grid.columns().stream()
                .filter(column -> column.allMatch(NUMBER)
                        && !column.isHeaded(Ends.START)
                        && Unit.namedIn(column.name()).isEmpty())
                .flatMap(column -> length(grid, date, column).map(length -> new Periods(column, length)).stream())
                .findFirst();
    }

    /** 0 if the cell is no such number. */
    static int number(String cell) {
        Matcher parts = NUMBER.matcher(cell);
        return parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    }

    /** When a period begins on a day of 24 hours. */
    String clock(String cell) {
        Duration start = length.multipliedBy(number(cell) - 1L);
        if (start.isNegative() || start.compareTo(DAY.plus(HOUR)) >= 0) {
            return cell;
        }
        return start.compareTo(DAY) < 0 ? LocalTime.MIDNIGHT.plus(start).toString() : "23:59";
    }

    /** On the days on which the clocks change, periods go by the time since midnight, unless the file pads them out. */
    List<Step> placed(List<Step> steps, ZoneId zone) {
        Map<LocalDate, List<Step>> days = steps.stream()
                .sorted(Comparator.comparingInt(this::numberOf))
                .collect(Collectors.groupingBy(step -> step.local().toLocalDate(), TreeMap::new, Collectors.toList()));
        List<Step> placed = new ArrayList<>();
        days.forEach((date, day) -> {
            ZonedDateTime midnight = date.atStartOfDay(zone);
            long periods = Duration.between(midnight, date.plusDays(1).atStartOfDay(zone))
                    .dividedBy(length);
            long usual = DAY.dividedBy(length);
            boolean isWhole = day.size() == periods && periods != usual;
            boolean byTheWall = !isWhole
                    && numberOf(day.get(day.size() - 1)) <= usual
                    && (day.size() == usual || length.equals(HOUR));
            for (int i = 0; i < day.size(); i++) {
                Step step = day.get(i);
                ZonedDateTime start = midnight.plus(length.multipliedBy(isWhole ? i : numberOf(step) - 1L));
                placed.add(
                        byTheWall
                                ? new Step(step.row(), step.local(), null, length, "")
                                : new Step(step.row(), start.toLocalDateTime(), start.getOffset(), length, ""));
            }
        });
        return placed;
    }

    private int numberOf(Step step) {
        return number(step.row().cell(column.index()));
    }

    /** A name may give the length. Else it takes a whole day, whose numbers run from 1 to a usual count. */
    private static Optional<Duration> length(Grid grid, Column date, Column column) {
        Map<String, BitSet> days = new HashMap<>();
        grid.rows()
                .forEach(row -> days.computeIfAbsent(row.cell(date.index()), day -> new BitSet())
                        .set(number(row.cell(column.index()))));
        int highest = days.values().stream().mapToInt(BitSet::length).max().orElseThrow() - 1;
        Predicate<Pattern> isNamed =
                words -> column.isHeaded(words) || new Heading(column.sample().get(0)).has(words);
        if (days.values().stream().anyMatch(day -> day.get(0)) && column.shape() == Shape.NUMBER) {
            return Optional.empty();
        } else if (isNamed.test(OF_HOURS) && highest <= 25) {
            return Optional.of(HOUR);
        } else if (isNamed.test(OF_QUARTERS) && highest > 4 && highest <= 100) {
            return Optional.of(Duration.ofMinutes(15));
        } else if (isNamed.test(OF_HALF_HOURS) && highest <= 50) {
            return Optional.of(Duration.ofMinutes(30));
        }
        boolean hasWholeDay = days.values().stream().anyMatch(day -> day.nextClearBit(1) > highest * 9 / 10);
        return USUAL_MINUTES.stream()
                .map(Duration::ofMinutes)
                .filter(length -> hasWholeDay
                        && length.multipliedBy(highest).minus(DAY).abs().compareTo(HOUR) <= 0)
                .findFirst();
    }
}
