package cpms.config.profiles;

import cpms.config.text.Decimals;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell that holds a number, perhaps with its unit. Which mark is the decimal one is not yet known. */
record Amount(String number, @Nullable Unit unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.{1,60}?) ?([kmg]?wh?)");

    static Optional<Amount> parse(String cell) {
        String text = cell.replace('−', '-');
        Matcher parts = WITH_UNIT.matcher(text);
        Amount amount = parts.matches()
                ? new Amount(parts.group(1), Unit.withSymbol(parts.group(2)).orElseThrow())
                : new Amount(text, null);
        return Optional.of(amount).filter(found -> Decimals.matches(found.number));
    }

    static boolean matches(String cell) {
        return parse(cell).isPresent();
    }
}
