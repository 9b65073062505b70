package cpms.config.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The months, in full and in short, in the languages of western Europe. */
final class MonthNames {
    private static final Map<String, Integer> NUMBERS = numbers("en", "de", "nl", "nb", "sv", "da", "fr", "es", "it");

    private MonthNames() {}

    static Optional<Integer> numberOf(String lowerCaseName) {
        return Optional.ofNullable(NUMBERS.get(lowerCaseName));
    }

    private static Map<String, Integer> numbers(String... languages) {
        // Excel's German for March is not Java's.
        Map<String, Integer> numbers = new HashMap<>(Map.of("mrz", Month.MARCH.getValue()));
        for (String language : languages) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    numbers.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                }
            }
        }
        return Map.copyOf(numbers);
    }
}
