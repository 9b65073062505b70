package cpms.ocpp.repair;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the word that is meant, whatever its letter case and punctuation. */
final class Spellings {
    private static final int LONGEST = 80;

    private final Map<String, String> words = new HashMap<>();

    /** Each entry is a word, perhaps followed by others that stand for it, as in {@code Faulted|Fault|Error}. */
    Spellings(Collection<String> entries) {
        for (String entry : entries) {
            List<String> forms = List.of(entry.split("\\|", -1));
            forms.forEach(form -> words.put(key(form), forms.get(0)));
            words.put(forms.get(0), forms.get(0));
        }
    }

    /** The entries are set apart by white space. */
    static Spellings of(String entries) {
        return new Spellings(List.of(entries.strip().split("\\s+", -1)));
    }

    @Nullable
    String find(String written) {
        String exact = words.get(written);
        return exact != null || written.length() > LONGEST ? exact : words.get(key(written));
    }

    private static String key(String word) {
        StringBuilder key = new StringBuilder();
        word.chars()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}
