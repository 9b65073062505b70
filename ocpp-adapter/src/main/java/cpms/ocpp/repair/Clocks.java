package cpms.ocpp.repair;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.binding.Timestamps;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of times. An error of up to a day is left as it is, because the core learns a charger's clock from it and
 * fits the charger's plans to it. It is told separately of a time that had to be replaced.
 */
final class Clocks {
    /** When something happened. One that cannot be true becomes the time of receipt. */
    static final Shape PAST = (json, mending) -> {
        Instant time = read(json, mending);
        if (time == null || isAbsurd(time, mending.now())) {
            mending.note(Repair.CLOCK);
            Optional.ofNullable(time).ifPresent(mending.replacedTimes()::add);
            return write(mending.now());
        }
        return write(time);
    };

    /** When something is to happen. */
    static final Shape FUTURE = (json, mending) -> {
        Instant time = read(json, mending);
        Instant now = mending.now();
        return time == null || !time.isAfter(now) || time.isAfter(now.plus(Duration.ofDays(365))) ? null : write(time);
    };

    /** A clock that was never set starts from 1970 or 2000. */
    private static final Instant EARLIEST = Instant.parse("2010-01-01T00:00:00Z");

    /** More than any time zone, which some chargers mistake for UTC. */
    private static final Duration LEEWAY = Duration.ofDays(1);

    private static final Pattern STANDARD =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:[0-5]\\d(\\.\\d{1,9})?(Z|[-+]\\d\\d:\\d\\d)");
    private static final Pattern LOOSE = Pattern.compile(
            "(?<year>\\d{4})[-/.]?(?<month>\\d\\d?)[-/.]?(?<day>\\d\\d?)[T_ ]{1,2}(?<hour>\\d\\d?):?(?<minute>\\d\\d?)"
                    + "(:?(?<second>\\d\\d?)([.,:](?<fraction>\\d{0,30}))?)? ?(Z|UTC|GMT)?"
                    + "((?<sign>[-+])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?Z?)?",
            Pattern.CASE_INSENSITIVE);

    /** Seconds or milliseconds since 1970. */
    private static final Pattern COUNTED = Pattern.compile("(?<seconds>\\d{10})\\.?(?<fraction>\\d{0,9})");

    private Clocks() {}

    /** Gives a mended message that has no time the one given, and returns the time that it has now. */
    static Instant stamp(JsonObject message, Instant otherwise) {
        if (!message.has("timestamp")) {
            message.add("timestamp", write(otherwise));
        }
        return Timestamps.parse(message.get("timestamp").getAsString());
    }

    static JsonPrimitive write(Instant time) {
        return new JsonPrimitive(Timestamps.format(time));
    }

    private static boolean isAbsurd(Instant time, Instant now) {
        return (time.isBefore(EARLIEST) && time.isBefore(now.minus(LEEWAY))) || time.isAfter(now.plus(LEEWAY));
    }

    private static @Nullable Instant read(JsonElement json, Mending mending) {
        String text = json.isJsonPrimitive() ? json.getAsString() : "";
        Instant usual = Timestamps.parseUsual(text);
        if (usual != null) {
            return usual;
        }
        Instant time = parse(text.strip());
        mending.noteIf(time != null && !STANDARD.matcher(text).matches(), Repair.TIME);
        return time;
    }

    /** A time with no offset is taken as UTC. */
    private static @Nullable Instant parse(String text) {
        Matcher time = LOOSE.matcher(text);
        if (!time.matches()) {
            Matcher counted = COUNTED.matcher(text);
            return counted.matches()
                    ? Instant.ofEpochSecond(Long.parseLong(counted.group("seconds")), nanos(counted))
                    : null;
        }
        int sign = "-".equals(time.group("sign")) ? -1 : 1;
        try {
            return LocalDate.of(number(time, "year"), number(time, "month"), number(time, "day"))
                    .atTime(
                            number(time, "hour"),
                            number(time, "minute"),
                            Math.min(59, number(time, "second")),
                            nanos(time))
                    .toInstant(ZoneOffset.ofHoursMinutes(sign * number(time, "hours"), sign * number(time, "minutes")));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static int number(Matcher time, String part) {
        return Integer.parseInt(Objects.requireNonNullElse(time.group(part), "0"));
    }

    private static int nanos(Matcher time) {
        return Integer.parseInt((Objects.requireNonNullElse(time.group("fraction"), "") + "000000000").substring(0, 9));
    }
}
