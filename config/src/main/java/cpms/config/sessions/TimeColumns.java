package cpms.config.sessions;

import cpms.config.text.DateOrder;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a start or an end is written: in one column, or as a date with the time of day in another.
 *
 * @param date for an end, it may hold only a time of day
 */
record TimeColumns(Column date, @Nullable Column time) {
    /** With any offset, which belongs to the midnight and not to the time of day. */
    private static final Pattern MIDNIGHT = Pattern.compile("(?i)(?<=\\d)(?:T|,? +)(?:0?0|12):00.*");

    String cell(Row row) {
        return time == null ? date.cell(row) : joined(date.cell(row), time.cell(row));
    }

    /** The time in a row of the sample, in the first order of day and month that fits it. */
    Optional<LocalDateTime> sampled(int row) {
        String day = date.sample().get(row);
        return LogTime.parse(time == null ? day : joined(day, time.sample().get(row)))
                .flatMap(found -> Stream.of(DateOrder.values())
                        .flatMap(order -> order.read(found.stamp()).stream())
                        .findFirst());
    }

    String name() {
        return time == null ? date.name() : date.name() + " + " + time.name();
    }

    ZoneId zone(ZoneId otherwise) {
        return new Heading(name()).zone(otherwise);
    }

    private static String joined(String day, String clock) {
        return LogRow.isBlank(day) || LogRow.isBlank(clock)
                ? ""
                : MIDNIGHT.matcher(day).replaceFirst("") + " " + clock;
    }
}
