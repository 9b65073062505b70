package cpms.server.console.frame;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Words times as someone at the site would, whatever the browser's zone. */
public record LocalTimes(ZoneId zone, Instant now) {
    private static final int WEEK = 7;

    /** As short as is clear: {@code 18:30}, {@code tomorrow 06:00}, {@code Thu 06:00}, {@code 3 Jan 06:00}. */
    public String moment(Instant time) {
        ZonedDateTime today = now.atZone(zone);
        ZonedDateTime then = time.atZone(zone);
        long days = ChronoUnit.DAYS.between(today.toLocalDate(), then.toLocalDate());
        if (Math.abs(days) <= 1) {
            return (days == 0 ? "" : days > 0 ? "tomorrow " : "yesterday ") + clock(time);
        } else if (days > 0 && days < WEEK) {
            return format(time, "EEE HH:mm");
        }
        return format(time, then.getYear() == today.getYear() ? "d MMM HH:mm" : "d MMM uuuu HH:mm");
    }

    /** As {@link #moment}, rounded up: a turn ends a few seconds before its boundary, and people think in minutes. */
    public String ending(Instant time) {
        return moment(time.plusSeconds(59).truncatedTo(ChronoUnit.MINUTES));
    }

    /** As {@link #moment}, but a midnight is the end of the day before it: {@code end of 31 Dec 2030}. */
    public String until(Instant time) {
        boolean isMidnight =
                time.atZone(zone).toLocalDate().atStartOfDay(zone).toInstant().equals(time);
        return isMidnight ? "end of " + format(time.minusSeconds(1), "d MMM uuuu") : moment(time);
    }

    public String clock(Instant time) {
        return format(time, "HH:mm");
    }

    /** For logs: {@code 3 Jan 06:00:15}. */
    public String exact(Instant time) {
        return format(
                time,
                time.atZone(zone).getYear() == now.atZone(zone).getYear() ? "d MMM HH:mm:ss" : "d MMM uuuu HH:mm:ss");
    }

    /** The value of an {@code <input type="datetime-local">}. */
    public String field(Instant time) {
        return format(time, "uuuu-MM-dd'T'HH:mm");
    }

    private String format(Instant time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time.atZone(zone));
    }
}
