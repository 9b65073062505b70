package cpms.ocpp.binding;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Times as chargers write them. */
public final class Timestamps {
    /** A clock that was never set starts from 1970 or 2000. */
    private static final Instant EARLIEST = Instant.parse("2010-01-01T00:00:00Z");

    /** More than any time zone, which some chargers mistake for UTC. */
    private static final Duration LEEWAY = Duration.ofDays(1);

    private static final DateTimeFormatter FORMAT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .appendPattern("[XXX][XX][X]")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(ZoneOffset.UTC);

    private Timestamps() {}

    /** The charger's time, or the time of receipt if that is missing or absurd. */
    public static Instant plausible(@Nullable ZonedDateTime claimed, Instant received) {
        if (claimed == null) {
            return received;
        }
        Instant time = claimed.toInstant();
        boolean unset = time.isBefore(EARLIEST) && time.isBefore(received.minus(LEEWAY));
        return unset || time.isAfter(received.plus(LEEWAY)) ? received : time.truncatedTo(ChronoUnit.MILLIS);
    }

    public static ZonedDateTime utc(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).atZone(ZoneOffset.UTC);
    }

    /** A time with no offset is taken as UTC. */
    static @Nullable ZonedDateTime parse(String text) {
        try {
            return ZonedDateTime.parse(text.replace(' ', 'T'), FORMAT);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
