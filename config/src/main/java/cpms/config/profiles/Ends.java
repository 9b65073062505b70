package cpms.config.profiles;

import static java.util.Objects.requireNonNullElse;

import cpms.config.InputException;
import cpms.config.profiles.Times.Step;
import cpms.config.text.DateOrder;
import cpms.config.text.Heading;
import cpms.config.text.Stamp;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a file's times are the starts of their intervals, or the ends. */
final class Ends {
    static final Pattern START =
            Heading.words("start\\w*|begin\\w*|from|von|ab|anfang|fra|fran|van|vanaf|debut|desde|inicio|inizio|od");
    static final Pattern END = Heading.words(
            "end(?:s|ed|ing|time|datum|zeit\\w*)?|(?:\\w*intervall|\\w*perioden)?ende|until|bis|till?|slutt?(?:tid\\w*)?"
                    + "|loppuaika|tot|eind\\w*|fin|fine|fim|hasta|koniec|konec|конец|окончание|bitis|paattyy|valid to|^to|to$|^do$|^he$");
    private static final Pattern IN_A_NOTE = Heading.words(
            "end of (?:each |the )?(?:interval|period|hour)|(?:interval|period|hour) ending|intervallende|ende des intervalls");
    private static final Pattern LENGTH = Pattern.compile("\\b\\d+ ?(?:min\\w*|hours?|h)\\b ?");

    /** "Period ending 31 January" is about the file, not about each row. */
    private static final Pattern NUMBER = Heading.words("\\d+");

    /** With fewer, the rows were rather written by hand. */
    static final int ROWS_OF_AN_EXPORT = 23;

    private static final Duration LONGEST_STEP_OF_AN_EXPORT = Duration.ofHours(1);
    private static final Pattern DATE_IN_A_NOTE = Pattern.compile("\\d{1,4}[-./]\\d\\d?[-./]\\d{2,4}");

    /** What the times of a file stand for. */
    enum Marks {
        RANGES,
        PERIODS,
        STARTS,
        /** They begin one step after midnight, as ends would. */
        LIKELY_STARTS,
        ENDS,
        LIKELY_ENDS;

        boolean areStarts() {
            return this == STARTS || this == LIKELY_STARTS;
        }

        boolean areEnds() {
            return this == ENDS || this == LIKELY_ENDS;
        }
    }

    private Ends() {}

    static Marks of(Grid grid, TimeSource source, List<Step> steps, ZoneId zone, ProfileOptions options) {
        if (options.marksEnds() != null) {
            return options.marksEnds() ? Marks.ENDS : Marks.STARTS;
        } else if (source.main().isHeaded(START) || source.main().isHeaded(END)) {
            return source.main().isHeaded(START) ? Marks.STARTS : Marks.ENDS;
        } else if (source.isHeaded(END) || grid.notes().anyMatch(note -> saysSo(String.join(" ", note.written())))) {
            return Marks.ENDS;
        } else if (source.isHeaded(START)) {
            return Marks.STARTS;
        } else if (source.countsHoursFromOne()) {
            throw inDoubt(grid);
        }
        return byShape(grid, source, steps, zone, options.peakKw() != null);
    }

    /** A meter's export begins with the interval that begins at midnight, so a first time of 00:15 is that interval's end. */
    private static Marks byShape(Grid grid, TimeSource source, List<Step> steps, ZoneId zone, boolean isALoad) {
        List<LocalDateTime> times = steps.stream().map(Step::local).sorted().toList();
        if (times.size() < 3) {
            return Marks.STARTS;
        }
        LocalDateTime first = times.get(0);
        Duration step = Duration.between(first, times.get(1));
        if (step.isZero() || !first.minus(step).equals(first.toLocalDate().atStartOfDay())) {
            return Marks.STARTS;
        }
        boolean isLong = times.size() >= ROWS_OF_AN_EXPORT;
        boolean fillsWholeDays = times.get(times.size() - 1).toLocalTime().equals(LocalTime.MIDNIGHT)
                && (isLong
                        || source.cells().stream().anyMatch(time -> time.from().matches(".*[ T]24[:.]00.*")));
        boolean isEven = step.compareTo(LONGEST_STEP_OF_AN_EXPORT) <= 0
                && (isLong || times.get(1).plus(step).equals(times.get(2)));
        // The hours of a day in UTC, given in Berlin's time, also begin at 01:00.
        boolean beginsInUtc =
                requireNonNullElse(steps.get(0).offset(), zone.getRules().getOffset(first))
                                .getTotalSeconds()
                        == step.toSeconds();
        boolean isOurs = grid.columns().stream().map(Column::name).toList().equals(List.of("time", "kw"));
        boolean isAnExport =
                isLong || fillsWholeDays || (isALoad && !grid.above().isEmpty());
        if (isEven && !isOurs && (isNamedInANote(grid, first.toLocalDate()) || (isAnExport && !beginsInUtc))) {
            return Marks.LIKELY_ENDS;
        } else if (fillsWholeDays) {
            throw inDoubt(grid);
        }
        return isEven ? Marks.LIKELY_STARTS : Marks.STARTS;
    }

    /** An export names its first day beside its last, in a title or on every row. A single date is rather when a file was made. */
    private static boolean isNamedInANote(Grid grid, LocalDate day) {
        Stream<String> onEveryRow = grid.columns().stream()
                .filter(column ->
                        column.shape().isTime() && Set.copyOf(column.sample()).size() == 1)
                .map(column -> column.sample().get(0));
        List<Stamp> dates = Stream.concat(grid.notes().map(note -> String.join(" ", note.written())), onEveryRow)
                .flatMap(text -> DATE_IN_A_NOTE.matcher(text).results())
                .flatMap(date -> Stamp.parse(date.group()).stream())
                .toList();
        return dates.size() > 1
                && dates.stream()
                        .anyMatch(date -> Stream.of(DateOrder.values())
                                .anyMatch(order -> order.read(date).equals(Optional.of(day.atStartOfDay()))));
    }

    private static InputException inDoubt(Grid grid) {
        return grid.error(
                "the times begin one step after midnight, so each could be the end of its interval; add stamps=start or end");
    }

    private static boolean saysSo(String note) {
        Heading words = new Heading(LENGTH.matcher(new Heading(note).plain()).replaceAll(""));
        return words.has(IN_A_NOTE) && !words.has(START) && !words.has(NUMBER);
    }
}
