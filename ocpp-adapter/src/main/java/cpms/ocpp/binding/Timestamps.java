package cpms.ocpp.binding;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Times as OCPP has them. Each reading is read and written several times, and the JDK's formatters cost more than all the
 * rest of it, so the usual form is dealt with here.
 */
public final class Timestamps {
    private static final String IN_SECONDS = "0000-00-00T00:00:00Z";
    private static final String IN_MILLIS = "0000-00-00T00:00:00.000Z";
    private static final int LAST_YEAR = 9999;

    private Timestamps() {}

    /** For the library's messages: in UTC, and with no more decimals than every charger reads. */
    public static ZonedDateTime utc(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).atZone(ZoneOffset.UTC);
    }

    /** As {@link Instant#parse}. */
    public static Instant parse(String text) {
        Instant usual = parseUsual(text);
        return usual != null ? usual : Instant.parse(text);
    }

    /** Null unless it is a true time in UTC, in whole seconds or milliseconds. */
    public static @Nullable Instant parseUsual(String text) {
        if (!fits(text, IN_MILLIS) && !fits(text, IN_SECONDS)) {
            return null;
        }
        int millis = text.length() == IN_MILLIS.length() ? number(text, 20, 23) : 0;
        try {
            return LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10))
                    .atTime(number(text, 11, 13), number(text, 14, 16), number(text, 17, 19), millis * 1_000_000)
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** As {@link Instant#toString}, but to the millisecond. */
    public static String format(Instant time) {
        LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        if (utc.getYear() < 0 || utc.getYear() > LAST_YEAR) {
            return time.truncatedTo(ChronoUnit.MILLIS).toString();
        }
        int millis = time.getNano() / 1_000_000;
        char[] text = (millis == 0 ? IN_SECONDS : IN_MILLIS).toCharArray();
        put(utc.getYear(), text, 4);
        put(utc.getMonthValue(), text, 7);
        put(utc.getDayOfMonth(), text, 10);
        put(utc.getHour(), text, 13);
        put(utc.getMinute(), text, 16);
        put(utc.getSecond(), text, 19);
        put(millis, text, 23);
        return new String(text);
    }

    private static boolean fits(String text, String form) {
        boolean fits = text.length() == form.length();
        for (int i = 0; fits && i < text.length(); i++) {
            char written = text.charAt(i);
            fits = form.charAt(i) == '0' ? written >= '0' && written <= '9' : written == form.charAt(i);
        }
        return fits;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }

    private static void put(int number, char[] text, int end) {
        for (int left = number, i = end - 1; left > 0; left /= 10, i--) {
            text[i] = Character.forDigit(left % 10, 10);
        }
    }
}
