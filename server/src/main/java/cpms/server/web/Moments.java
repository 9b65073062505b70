package cpms.server.web;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.config.text.Stamp;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Reads the times that clients send. One with no offset is in the given zone. */
public final class Moments {

    private static final String EXAMPLES = "like 2025-01-31T18:00 or 2025-01-31T18:00+01:00";

    private Moments() {}

    public static Instant time(String name, String text, ZoneId zone) {
        return Stamp.parse(text)
                .filter(stamp -> stamp.clock() != null)
                .flatMap(stamp -> instant(stamp, zone))
                .orElseThrow(
                        () -> new Problem(400, name + " is " + quote(text) + "; give a date and a time " + EXAMPLES));
    }

    /** A date alone is the start of that day. */
    public static Instant inQuery(String name, String text, ZoneId zone) {
        return Stamp.parse(text)
                .flatMap(stamp -> instant(stamp, zone))
                .orElseThrow(() -> new Problem(
                        400,
                        name + " is " + quote(text) + "; give a date, or a time " + EXAMPLES
                                + ", with + written as %2B"));
    }

    private static Optional<Instant> instant(Stamp stamp, ZoneId zone) {
        return stamp.on(stamp.first(), stamp.second(), stamp.third())
                .filter(local -> stamp.layout() == Stamp.Layout.SETTLED)
                .map(local ->
                        local.atZone(requireNonNullElse(stamp.offset(), zone)).toInstant())
                // The database keeps no nanoseconds, and a time must come back as it went in.
                .map(instant -> instant.truncatedTo(ChronoUnit.MILLIS));
    }
}
