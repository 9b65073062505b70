package cpms.config.profiles;

import cpms.config.text.Heading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a profile's values are in: power, or the energy of each interval. */
public enum Unit {
    GW("GW", 9, "g ?w(?:el?|p)?|gigawatts?"),
    MW("MW", 6, "(?:limit|power|load|max)?m ?w(?:el?|p)?|megawatts?|мвт|м вт|兆瓦"),
    KW("kW", 3, "k ?w(?:el?|p)?|kilowatts?|квт|к вт|千瓦"),
    W("W", 0, "watts?|вт|(?<=\\bin )w|w$"),
    GWH("GWh", 9, "g ?wh"),
    MWH("MWh", 6, "mwh|m ?w (?:hrs?|hours?)|megawatt ?(?:hours?|stunden?)|м ?вт ?ч|兆瓦时"),
    KWH("kWh", 3, "kwh|kw (?:hrs?|hours?)|kilowatt ?(?:hours?|stunden?)|к ?вт ?ч|千瓦时"),
    WH("Wh", 0, "wh|watt ?(?:hours?|stunden?)|вт ?ч");

    private static final Pattern BRACKETED_W = Pattern.compile("[(\\[] ?[wW] ?[)\\]]");
    private static final Pattern IN_BRACKETS = Pattern.compile("^.*[(\\[](\\w{1,3})[)\\]]$");
    private static final Pattern PER_HOUR = Pattern.compile("(?i)(?<=w)h ?/ ?h(?!\\p{L})");
    /** What prices and emissions are counted in: EUR/MWh. */
    private static final Pattern PER_UNIT = Pattern.compile("(?i)(?:/|[ _]per[ _]|[ _]pro[ _]) ?[kmg]wh(?!\\p{L})");

    private static final BigDecimal MILLIS_AN_HOUR = BigDecimal.valueOf(3_600_000);

    private final String symbol;
    private final int powerOfTen;
    private final Pattern words;

    Unit(String symbol, int powerOfTen, String words) {
        this.symbol = symbol;
        this.powerOfTen = powerOfTen;
        this.words = Heading.words(words);
    }

    public String symbol() {
        return symbol;
    }

    static Optional<Unit> withSymbol(String symbol) {
        return Stream.of(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(symbol))
                .findFirst();
    }

    /** The unit of a cell that is there to give one: {@code kWh}, or {@code Import (kWh)}. */
    static Optional<Unit> statedBy(String cell) {
        return withSymbol(IN_BRACKETS.matcher(cell).replaceFirst("$1"));
    }

    static boolean isARate(String label) {
        return PER_UNIT.matcher(label).find();
    }

    /** Energy is sought first, and prefixes before none, so that "kilowatt hours" and "k Wh" each name one unit. */
    static Set<Unit> namedIn(String label) {
        String plain = new Heading(PER_HOUR.matcher(BRACKETED_W.matcher(label).replaceAll(" watt "))
                        .replaceAll(""))
                .plain();
        Set<Unit> named = EnumSet.noneOf(Unit.class);
        for (Unit unit : List.of(GWH, MWH, KWH, WH, GW, MW, KW, W)) {
            Matcher mention = unit.words.matcher(plain);
            if (!isARate(label) && mention.find()) {
                named.add(unit);
                plain = mention.replaceAll("unit");
            }
        }
        return named;
    }

    boolean isEnergy() {
        return symbol.endsWith("h");
    }

    /** The mean power. Only energy needs the interval's length. */
    BigDecimal toWatts(BigDecimal amount, Supplier<Duration> length) {
        BigDecimal plain = amount.movePointRight(powerOfTen);
        return isEnergy()
                ? plain.multiply(MILLIS_AN_HOUR)
                        .divide(BigDecimal.valueOf(Math.max(1, length.get().toMillis())), MathContext.DECIMAL128)
                : plain;
    }
}
