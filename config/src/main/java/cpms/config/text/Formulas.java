package cpms.config.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps a spreadsheet from running text that we export, by an apostrophe wherever a formula could begin. */
public final class Formulas {
    /**
     * That is also after a separator within a cell, since a spreadsheet that splits at another character than ours takes
     * no notice of our quotes.
     */
    private static final String PLACE = "(?<=^|[,;\\t\\r\\n])%s(?=[\\s\\p{Z}\\p{C}\"]*[-=+@－＝＋＠])";

    private static final Pattern OPEN = Pattern.compile(PLACE.formatted(""));
    private static final Pattern GUARDED = Pattern.compile(PLACE.formatted("'"));

    private Formulas() {}

    public static String inert(@Nullable String text) {
        return text == null ? "" : OPEN.matcher(text).replaceAll("'");
    }

    /** Undoes {@link #inert}, for an export that is read back. */
    public static String restored(String cell) {
        return GUARDED.matcher(cell).replaceAll("");
    }
}
