package cpms.config.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelled name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** The choice that takes the fewest edits to reach, for each of its letters. There must be at least one. */
    public static String nearest(String name, Collection<String> choices) {
        return choices.stream()
                .min(Comparator.comparingDouble(choice -> distance(fold(name), fold(choice))))
                .orElseThrow();
    }

    private static double distance(String a, String b) {
        return (double) LevenshteinDistance.getDefaultInstance().apply(a, b) / (1 + Math.max(a.length(), b.length()));
    }

    private static String fold(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
