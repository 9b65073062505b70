package cpms.config.text;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.config.InputException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Time zones, as people name them. */
public final class Zones {
    private static final String ABBREVIATIONS = "[CEW]ES?T|MES?Z|[ECMP][SD]T|BST|IST|JST|MSK|A[ECW][SD]T|NZ[SD]T";

    /** A zone's name in a text, with the brackets round it. */
    static final Pattern NAME = Pattern.compile(
            "\\(?(?<![\\p{L}/])(GMT/BST|(?i:UTC|GMT)(?: ?[-+]\\d\\d?(?::?\\d\\d)?)?|(?:" + ABBREVIATIONS
                    + "|(?i:cest|cet))(?:/[A-Z]{3,4})?|(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)(?:/[\\w-]+){1,2})(?!\\p{L})\\)?");

    private static final Pattern CENTRAL_EUROPE = Pattern.compile("(?i)CES?T|MES?Z");
    private static final Pattern WINTER_TIME = Pattern.compile("(?i)[CEW]ET|MEZ|(?:[ECMP]|A[ECW]|NZ)ST");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:UTC|GMT) ?(?:([-+])(\\d\\d?):?(\\d\\d)?)?");

    private static final Map<Integer, Set<String>> USUAL_HOURS = Map.ofEntries(
            Map.entry(-8, Set.of("PST")),
            Map.entry(-7, Set.of("PDT", "MST")),
            Map.entry(-6, Set.of("MDT")),
            Map.entry(-5, Set.of("CDT", "EST")),
            Map.entry(-4, Set.of("EDT")),
            Map.entry(0, Set.of("WET")),
            Map.entry(1, Set.of("WEST", "BST")),
            Map.entry(2, Set.of("EET")),
            Map.entry(3, Set.of("EEST", "MSK")),
            Map.entry(8, Set.of("AWST")),
            Map.entry(9, Set.of("JST")),
            Map.entry(10, Set.of("AEST")),
            Map.entry(11, Set.of("AEDT")),
            Map.entry(12, Set.of("NZST")),
            Map.entry(13, Set.of("NZDT")));

    private Zones() {}

    /** The zone with this id, or the refusal, which is told the nearest that there is. */
    public static ZoneId named(String id, Function<String, InputException> refusal) {
        try {
            return ZoneId.of(id);
        } catch (DateTimeException e) {
            throw refusal.apply("unknown timezone %s; did you mean '%s'?"
                    .formatted(quote(id), Spelling.nearest(id, new TreeSet<>(ZoneId.getAvailableZoneIds()))));
        }
    }

    /** The first name of a zone in a heading or a title. */
    public static Optional<String> mentionedIn(String text) {
        return NAME.matcher(text).results().map(name -> name.group(1)).findFirst();
    }

    /** Whether this is what a zone is called once its clocks have gone back. */
    public static boolean isWinterTime(String name) {
        return WINTER_TIME.matcher(name).matches();
    }

    /** What a name means to a reader in some zone. It is empty for most abbreviations from elsewhere: CST has three meanings. */
    public static Optional<ZoneId> meantBy(String name, ZoneId home) {
        Matcher offset = OFFSET.matcher(name);
        if (offset.matches()) {
            return offset.group(1) == null ? Optional.of(ZoneId.of("UTC")) : offset(offset);
        }
        String abbreviation = name.split("/", 2)[0].toUpperCase(Locale.ROOT);
        TimeZone own = TimeZone.getTimeZone(home);
        if (Stream.of(false, true)
                .anyMatch(summer ->
                        own.getDisplayName(summer, TimeZone.SHORT, Locale.US).equals(abbreviation))) {
            return Optional.of(home);
        }
        if (CENTRAL_EUROPE.matcher(abbreviation).matches()) {
            return Optional.of(ZoneId.of("CET"));
        }
        return Optional.of(name)
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .filter(id -> id.contains("/"))
                .map(ZoneId::of);
    }

    /** The offset that an abbreviation usually stands for. CST and IST have no usual one. */
    public static Optional<ZoneId> usuallyMeantBy(String abbreviation) {
        return USUAL_HOURS.entrySet().stream()
                .filter(names -> names.getValue().contains(abbreviation))
                .findFirst()
                .map(names -> ZoneOffset.ofHours(names.getKey()));
    }

    private static Optional<ZoneId> offset(Matcher parts) {
        try {
            return Optional.of(ZoneOffset.of("%s%02d:%s"
                    .formatted(
                            parts.group(1),
                            Integer.parseInt(parts.group(2)),
                            requireNonNullElse(parts.group(3), "00"))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
