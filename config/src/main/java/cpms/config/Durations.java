package cpms.config;

import static cpms.config.InputException.quote;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people write them: {@code 30s}, {@code 15m}, {@code 1h30m}, {@code 1.5d}. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile(
            "(?:#d *)?(?:#h *)?(?:#m *)?(?:#s *)?(?:#ms)?".replace("#", "(\\d{1,9}(?:\\.\\d{1,3})?) ?"));

    /** The unit of each group of {@link #FORM}. */
    private static final List<Long> UNITS_MS = List.of(86_400_000L, 3_600_000L, 60_000L, 1_000L, 1L);

    private static final Duration LONGEST = Duration.ofDays(3650);

    private Durations() {}

    /** Whole seconds, in a form that {@link #parse} reads back. */
    public static String format(Duration duration) {
        return duration.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    }

    public static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (text.isBlank() || !parts.matches()) {
            throw new InputException(quote(text) + " is not a duration; write it like 30s, 15m, 12h or 1h30m");
        }
        Duration total = Duration.ZERO;
        for (int i = 0; i < UNITS_MS.size(); i++) {
            String count = parts.group(i + 1);
            if (count != null) {
                total = total.plusMillis(new BigDecimal(count)
                        .multiply(BigDecimal.valueOf(UNITS_MS.get(i)))
                        .longValue());
            }
        }
        if (total.compareTo(LONGEST) > 0) {
            throw new InputException(quote(text) + " is too long; a duration may not pass " + LONGEST.toDays() + "d");
        }
        return total;
    }
}
