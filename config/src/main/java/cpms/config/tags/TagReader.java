package cpms.config.tags;

import static cpms.config.InputException.quote;

import cpms.config.Durations;
import cpms.config.InputException;
import cpms.config.text.Stamp;
import cpms.core.tags.Tag;
import cpms.core.time.Times;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and checks one tag. Its errors name no place, which is for the caller to add. */
public final class TagReader {
    /** The longest id of OCPP 2.0.1. A charger of 1.6 knows only those of up to 20 characters. */
    private static final Pattern ID = Pattern.compile("[!-~]{1,36}");

    private static final Pattern GROUP = Pattern.compile("[^\\p{C}]{1,20}");
    private static final Pattern YES =
            Pattern.compile("true|t|yes|y|x|1|blocked|ja|oui|s[ií]|wahr|vrai|verdadero|sann");
    private static final Pattern NO = Pattern.compile("|false|f|no|n|0|-|nein?|nej|non|falsch|faux|falso|usann");
    static final Pattern NOTHING = Pattern.compile("(?i)|-|n/?a|null|\\\\N|none|never");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::00)?");
    private static final BigDecimal MAX_KWH = BigDecimal.valueOf(10_000);
    private static final Duration LONGEST_STAY = Duration.ofDays(365);

    private final ZoneId zone;
    private final Function<Stamp, Optional<LocalDateTime>> calendar;

    /** For dates that are written with the year first. Times with no offset are in the zone. */
    public TagReader(ZoneId zone) {
        this(
                zone,
                stamp -> stamp.layout() == Stamp.Layout.SETTLED
                        ? stamp.on(stamp.first(), stamp.second(), stamp.third())
                        : Optional.empty());
    }

    TagReader(ZoneId zone, Function<Stamp, Optional<LocalDateTime>> calendar) {
        this.zone = zone;
        this.calendar = calendar;
    }

    /** A tag of which nothing is said but its id. */
    public static Tag plain(String id) {
        if (!ID.matcher(id).matches()) {
            throw new InputException(
                    quote(id) + " cannot be a tag's id; use 1 to 36 ASCII letters, digits or signs, with no spaces");
        }
        return new Tag(id, false, null, null, 0, null, null);
    }

    /** The tag with these fields changed. An empty text clears a field. */
    public Tag change(Tag tag, Map<TagField, String> texts) {
        String blocked = texts.get(TagField.BLOCKED);
        Integer priority = field(texts, TagField.PRIORITY, tag.priority(), TagReader::priority);
        return new Tag(
                tag.id(),
                blocked == null
                        ? tag.blocked()
                        : yesOrNo(blocked).orElseThrow(() -> wrong(TagField.BLOCKED, blocked, "true or false")),
                field(texts, TagField.EXPIRES_AT, tag.expiresAt(), this::expiry),
                field(texts, TagField.GROUP, tag.group(), TagReader::group),
                priority == null ? 0 : priority,
                field(texts, TagField.ENERGY_KWH, tag.usualWh(), TagReader::energyWh),
                field(texts, TagField.STAY, tag.usualStay(), TagReader::stay));
    }

    static Optional<Boolean> yesOrNo(String text) {
        return Optional.of(text.toLowerCase(Locale.ROOT))
                .filter(YES.asMatchPredicate().or(NO.asMatchPredicate()))
                .map(YES.asMatchPredicate()::test);
    }

    private static <T> @Nullable T field(
            Map<TagField, String> texts, TagField field, @Nullable T present, Function<String, T> reader) {
        String text = texts.get(field);
        if (text == null) {
            return present;
        }
        return NOTHING.matcher(text).matches() ? null : reader.apply(text);
    }

    /** A card that is valid until a day is good on that day. */
    private Instant expiry(String text) {
        return Stamp.parse(text)
                .flatMap(stamp -> calendar.apply(stamp)
                        .map(local -> stamp.clock() == null ? local.plusDays(1) : local)
                        .map(local -> local.atZone(Objects.requireNonNullElse(stamp.offset(), zone))
                                .toInstant()))
                .map(time -> Times.earlier(time, Instant.parse("9999-12-31T00:00:00Z"))
                        .truncatedTo(ChronoUnit.SECONDS))
                .orElseThrow(() -> wrong(TagField.EXPIRES_AT, text, "a date like 2030-01-31 or 2030-01-31T18:00"));
    }

    private static String group(String text) {
        if (!GROUP.matcher(text).matches()) {
            throw wrong(TagField.GROUP, text, "a name of up to 20 characters, which is all that OCPP 1.6 carries");
        }
        return text;
    }

    private static int priority(String text) {
        if (!text.matches("[0-" + Tag.MAX_PRIORITY + "]([.,]0+)?")) {
            throw wrong(TagField.PRIORITY, text, "a whole number from 0 to " + Tag.MAX_PRIORITY);
        }
        return text.charAt(0) - '0';
    }

    private static long energyWh(String text) {
        return Optional.of(text)
                .filter(number -> number.matches("\\d{1,9}(\\.\\d{1,30})?"))
                .map(BigDecimal::new)
                .filter(kwh -> kwh.compareTo(MAX_KWH) <= 0)
                .map(kwh ->
                        kwh.movePointRight(3).setScale(0, RoundingMode.HALF_UP).longValueExact())
                .filter(wh -> wh > 0)
                .orElseThrow(() -> wrong(TagField.ENERGY_KWH, text, "a number from 0.001 to " + MAX_KWH));
    }

    private static Duration stay(String text) {
        Matcher clock = CLOCK.matcher(text);
        Duration stay = Durations.parse(clock.matches() ? clock.replaceFirst("$1h$2m") : text.toLowerCase(Locale.ROOT))
                .truncatedTo(ChronoUnit.SECONDS);
        if (stay.isZero() || stay.compareTo(LONGEST_STAY) > 0) {
            throw wrong(TagField.STAY, text, "a length of time from 1s to 365d");
        }
        return stay;
    }

    private static InputException wrong(TagField field, String text, String wanted) {
        return new InputException(field.key() + " is " + quote(text) + "; give " + wanted);
    }
}
