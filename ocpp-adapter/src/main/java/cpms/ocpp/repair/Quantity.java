package cpms.ocpp.repair;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a charger has written it.
 *
 * @param unit what followed it, or else empty
 */
record Quantity(double value, String unit) {
    private static final int LONGEST = 64;
    private static final Pattern WRITTEN =
            Pattern.compile("([-+]?[.,]?\\d[\\d.,]*(?:[eE][-+]?\\d{1,3})?) ?([a-zA-Z%]*)");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    /** @param inThousands whether its unit is known to be kW or the like, where 3,300 has a decimal comma */
    static Optional<Quantity> read(String text, boolean inThousands) {
        if (isPlain(text)) {
            return Optional.of(new Quantity(Double.parseDouble(text), ""));
        }
        Matcher written = WRITTEN.matcher(text.strip());
        if (text.length() > LONGEST || !written.matches()) {
            return Optional.empty();
        }
        String digits = written.group(1);
        String unit = written.group(2);
        boolean isSmall = (inThousands || unit.regionMatches(true, 0, "k", 0, 1)) && !digits.contains(".");
        String plain =
                !isSmall && GROUPED.matcher(digits).matches() ? digits.replace(",", "") : digits.replace(',', '.');
        try {
            return Optional.of(new Quantity(Double.parseDouble(plain), unit))
                    .filter(quantity -> Double.isFinite(quantity.value()));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Digits with at most one point among them, as nearly all values are. They need no pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.', 1);
        boolean isPlain = !text.isEmpty() && text.length() <= LONGEST;
        for (int i = 0; isPlain && i < text.length(); i++) {
            isPlain = i == point || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
        }
        return isPlain;
    }
}
