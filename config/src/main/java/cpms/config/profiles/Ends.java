package cpms.config.profiles;

import cpms.config.profiles.Times.Step;
import cpms.config.text.Heading;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;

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

    /** With fewer, times that end at midnight were rather written by hand. */
    private static final int ROWS_OF_AN_EXPORT = 23;

    private Ends() {}

    static boolean areMarked(Grid grid, TimeSource source, List<Step> steps) {
        if (source.main().isHeaded(START) || source.main().isHeaded(END)) {
            return !source.main().isHeaded(START);
        }
        if (source.isHeaded(END) || grid.notes().anyMatch(note -> saysSo(String.join(" ", note.written())))) {
            return true;
        }
        if (!source.isHeaded(START) && (fillWholeDays(source, steps) || source.countsHoursFromOne())) {
            throw grid.error(
                    "the times begin one step after midnight, so each could be the end of its interval; head their column start or end");
        }
        return false;
    }

    private static boolean saysSo(String note) {
        Heading words = new Heading(LENGTH.matcher(new Heading(note).plain()).replaceAll(""));
        return words.has(IN_A_NOTE) && !words.has(START) && !words.has(NUMBER);
    }

    private static boolean fillWholeDays(TimeSource source, List<Step> steps) {
        List<LocalDateTime> times = steps.stream().map(Step::local).sorted().toList();
        return times.size() > 2
                && times.get(times.size() - 1).toLocalTime().equals(LocalTime.MIDNIGHT)
                && times.get(0)
                        .minus(Duration.between(times.get(0), times.get(1)))
                        .equals(times.get(0).toLocalDate().atStartOfDay())
                && (source.cells().stream().anyMatch(time -> time.from().matches(".*[ T]24[:.]00.*"))
                        || (times.size() >= ROWS_OF_AN_EXPORT && !times.get(0).equals(times.get(1))));
    }
}
