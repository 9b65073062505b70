package cpms.config.text;

import static java.lang.Integer.parseInt;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as it was written. Which of the date's three numbers is the day may be left for the rest of the
 * file to show.
 *
 * @param clock the time since midnight, or null if there is only a date
 */
public record Stamp(
        Layout layout,
        int first,
        int second,
        int third,
        @Nullable Duration clock,
        @Nullable ZoneOffset offset) {

    /** What the spelling alone says about the order of the numbers. */
    public enum Layout {
        /** They are year, month and day: 2024-01-31, or 31 Jan 2024 put in that order. */
        SETTLED,
        /** 31/01/2024 or 01/31/2024. */
        YEAR_LAST,
        /** 31.01.2024, which is day first by custom. */
        DOTTED,
        /** 31/01/24, where even the year could be either end. */
        OPEN
    }

    private static final String WEEKDAY = "(?:\\p{L}{2,10}\\.?,? )??";
    private static final String NUMERIC =
            "(?<first>\\d{4}|\\d\\d?)(?<mark>[-/.]) ?(?<second>\\d\\d?)\\k<mark> ?(?<third>\\d{4}|\\d\\d?)\\.?";
    private static final String NAMED =
            "(?:(?<dayBefore>\\d\\d?)(?:st|nd|rd|th|\\.| de)?[-/ ]?)?(?<month>\\p{L}{3,10})\\.?"
                    + "(?:[-/ ](?<dayAfter>\\d\\d?)(?:st|nd|rd|th)?)??(?:,| de)?[-/ ]?(?<year>\\d{4}|\\d\\d)";
    private static final String CLOCK = "(?<hour>\\d\\d?)(?:[:.h](?<minute>\\d\\d)|(?= ?[ap]\\.?m| uhr))"
            + "(?:[:.](?<seconds>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?(?: ?(?<half>[ap])\\.?m\\.?| uhr| ?h)?";
    private static final String ZONE =
            "(?<zone> ?(?:z|utc|gmt)|(?= ?[-+])) ?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]+]| \\([\\p{L} ]+ time\\))?";
    private static final Pattern FORM = Pattern.compile(WEEKDAY + "(?:" + NUMERIC + "|" + NAMED
            + ")(?:(?:t|_|,? +(?:(?:at|à|um|klo?\\.?|[-/]) )?)" + CLOCK + "(?:" + ZONE + ")?)?");

    private static final Pattern COMPACT =
            Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)[t ]?(\\d\\d):?(\\d\\d)(?::?(\\d\\d))?(z|[-+]\\d{4})?");
    private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(?:\\d{3}|\\.\\d{1,9})?");
    private static final Pattern EAST_ASIAN = Pattern.compile("(\\d{4})[年년] ?(\\d\\d?)[月월] ?(\\d\\d?)[日일] ?");
    private static final int SHORTEST = "1/2/30".length();
    private static final int LONGEST = 100;

    /** Whether the cell is a time of day with no date. One such as 08.15 is rather a number. */
    public static boolean isClock(String cell) {
        return !cell.isEmpty() && !Decimals.matches(cell) && matches("2000-01-01 " + cell);
    }

    public static boolean matches(String cell) {
        return parse(cell).isPresent();
    }

    /** Empty if the cell has not the shape of a date. Whether there is such a day is for {@link #on} to say. */
    public static Optional<Stamp> parse(String cell) {
        if (cell.length() > LONGEST || cell.length() < SHORTEST) {
            return Optional.empty();
        }
        String text = EAST_ASIAN
                .matcher(cell.toLowerCase(Locale.ROOT))
                .replaceFirst("$1-$2-$3 ")
                .strip();
        return parsePlain(text)
                .or(() -> Optional.of(PrintedDates.plain(text))
                        .filter(plain -> !plain.equals(text))
                        .flatMap(Stamp::parsePlain));
    }

    private static Optional<Stamp> parsePlain(String written) {
        String text = written;
        Matcher epoch = EPOCH.matcher(text);
        if (epoch.matches()) {
            OffsetDateTime time =
                    Instant.ofEpochSecond(Long.parseLong(epoch.group(1))).atOffset(ZoneOffset.UTC);
            Duration clock = Duration.ofSeconds(time.toLocalTime().toSecondOfDay());
            return Optional.of(new Stamp(
                    Layout.SETTLED, time.getYear(), time.getMonthValue(), time.getDayOfMonth(), clock, ZoneOffset.UTC));
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            text = compact.replaceFirst(compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7");
        }
        Matcher parts = FORM.matcher(text);
        try {
            return parts.matches() ? of(parts) : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Whether it has a time of day other than midnight, which is all that some programs can write after a date. */
    public boolean hasTimeOfDay() {
        return clock != null && !clock.isZero();
    }

    /** This stamp's time of day on a date, if there is such a date. The years 14 and 0014 are 2014. */
    public Optional<LocalDateTime> on(int year, int month, int day) {
        int fullYear = year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
        if (fullYear < 1970
                || month < 1
                || month > 12
                || !YearMonth.of(fullYear, month).isValidDay(day)) {
            return Optional.empty();
        }
        return Optional.of(
                LocalDate.of(fullYear, month, day).atStartOfDay().plus(clock == null ? Duration.ZERO : clock));
    }

    private static Optional<Stamp> of(Matcher parts) {
        Duration clock = parts.group("hour") == null ? null : clock(parts);
        ZoneOffset offset = offset(parts);
        if (parts.group("month") == null) {
            return Optional.of(new Stamp(
                    layout(parts),
                    number(parts, "first"),
                    number(parts, "second"),
                    number(parts, "third"),
                    clock,
                    offset));
        }
        if ((parts.group("dayBefore") == null) == (parts.group("dayAfter") == null)) {
            return Optional.empty();
        }
        int day = number(parts, "dayBefore") + number(parts, "dayAfter");
        return MonthNames.numberOf(parts.group("month"))
                .map(month -> new Stamp(Layout.SETTLED, number(parts, "year"), month, day, clock, offset));
    }

    private static Layout layout(Matcher parts) {
        if (parts.group("first").length() == 4) {
            return Layout.SETTLED;
        }
        if (parts.group("mark").equals(".")) {
            return Layout.DOTTED;
        }
        return parts.group("third").length() == 4 ? Layout.YEAR_LAST : Layout.OPEN;
    }

    private static Duration clock(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        String fraction = parts.group("fraction");
        Duration clock = Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                .plusMinutes(number(parts, "minute"))
                .plusSeconds(number(parts, "seconds"))
                .plusNanos(fraction == null ? 0 : parseInt((fraction + "00000000").substring(0, 9)));
        if ((half != null && hour > 12)
                || number(parts, "minute") > 59
                || number(parts, "seconds") > 59
                || clock.compareTo(Duration.ofDays(1)) > 0) {
            throw new DateTimeException("not a time of day");
        }
        return clock;
    }

    private static @Nullable ZoneOffset offset(Matcher parts) {
        String offset = parts.group("offset");
        if (offset != null) {
            return ZoneOffset.of(offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset);
        }
        return parts.group("zone") == null ? null : ZoneOffset.UTC;
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : parseInt(digits);
    }
}
