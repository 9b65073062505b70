package cpms.config.sessions;

import cpms.config.text.DateOrders;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row that matter, not yet read.
 *
 * @param end a date and time, a time of day or a duration
 * @param meterAtStart null unless the energy is a meter's reading at the end
 */
record LogRow(
        int line,
        @Nullable String site,
        String start,
        String end,
        String energy,
        @Nullable String meterAtStart) {
    private static final Pattern BLANK = Pattern.compile("(?i)[-–— ]*|(#?n/?a ?|nan|nat|null|none|\\\\n){1,2}");

    static boolean isBlank(String cell) {
        return BLANK.matcher(cell).matches();
    }

    /** Whether it could be a session at all, rather than a row of units or totals. */
    boolean hasTimes(boolean endIsADuration) {
        return (endIsADuration ? start : start + end).chars().anyMatch(Character::isDigit);
    }

    /** Such a row is about something else, as are the intervals that some logs list under each session. */
    boolean isEmpty() {
        return start.isEmpty() && end.isEmpty() && energy.isEmpty();
    }

    Stream<DateOrders.Dated> dates() {
        return Stream.of(start, end)
                .flatMap(cell ->
                        LogTime.parse(cell).map(time -> new DateOrders.Dated(line, cell, time.stamp())).stream());
    }
}
