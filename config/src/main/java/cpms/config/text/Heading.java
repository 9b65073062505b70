package cpms.config.text;

import java.text.Normalizer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Pattern;

/** The name of a column, and what it says about the values under it. */
public record Heading(String name) {
    /** Units go against the rules for splitting words, and tools that rename columns tear them apart: K_Wh. */
    private static final Pattern UNIT =
            Pattern.compile("(?i)[km]wh|(?<!\\p{L})[km]\\P{L}?w\\P{L}?h(?!\\p{L})|kw(?!\\p{L})");

    private static final Pattern HUMP = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{Lo})(?=[A-Za-z])|(?<=\\P{ASCII})(?=[MG]W)");
    private static final Pattern MONEY = words(
            "\\w*(?:prices?|preise?|pris|prijs|kosten)|prix|prezzo|precio|preco|hinta|cena"
                    + "|costs?|costo|cout|fees?|lmp|eur|euros?|usd|gbp|chf|nok|dkk|pln|dollars?|cents?|^(?:tariff?|rate|unit rate|spot)$");
    private static final Pattern CURRENCY =
            Pattern.compile("\\p{Sc}|SEK|(?i)(?<!\\p{L})(?:ct?|p|øre|öre|kr|sek|rp) ?(?:/|per|_per_) ?[km]wh");
    public static final Pattern UTC = words("utc|gmt");
    private static final Pattern OFFSET = Pattern.compile("(?i)(utc|gmt) ?[-+]\\d");

    /** A pattern for {@link #has}, whose alternatives match only whole words. */
    public static Pattern words(String alternatives) {
        return Pattern.compile("\\b(?:" + alternatives + ")\\b");
    }

    public boolean has(Pattern words) {
        return words.matcher(plain()).find();
    }

    /** Whether it names money, as EUR/MWh does. */
    public boolean isAPrice() {
        return has(MONEY) || CURRENCY.matcher(name).find();
    }

    /** Small letters without accents, in words: {@code kWhDelivered} and {@code KWH_DELIVERED} come out alike. */
    public String plain() {
        String unitsApart = UNIT.matcher(name)
                .replaceAll(unit -> " " + unit.group().replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT) + " ");
        return Normalizer.normalize(HUMP.matcher(unitsApart).replaceAll(" "), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The zone of this column's times when they have no offset. */
    public ZoneId zone(ZoneId otherwise) {
        return has(UTC) && !OFFSET.matcher(name).find() ? ZoneOffset.UTC : otherwise;
    }
}
