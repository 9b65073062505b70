package cpms.config;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Bad input. The message is for the person who wrote it: what is wrong, where, and the cure. It is always one line of
 * bounded length, since a library's part of it may quote the input.
 */
public final class InputException extends RuntimeException {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_MESSAGE = 1600;

    public InputException(String message) {
        super(tidy(message));
    }

    public InputException(String message, Throwable cause) {
        super(tidy(message), cause);
    }

    public static InputException at(String source, int line, String problem) {
        return new InputException(source + ":" + line + ": " + problem);
    }

    /** A piece of the input for a message: short and on one line, so that it can neither flood nor forge a log. */
    public static String quote(String input) {
        String brief = input.length() > LONGEST_QUOTE ? input.substring(0, LONGEST_QUOTE) + "..." : input;
        return "'" + tidy(brief) + "'";
    }

    /** The first of some names to choose from. */
    public static String quote(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(InputException::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? ", ..." : "");
    }

    /** The middle goes, since the place comes first and the cure last. */
    private static String tidy(String text) {
        int half = LONGEST_MESSAGE / 2;
        String brief = text.length() > LONGEST_MESSAGE
                ? text.substring(0, half) + "..." + text.substring(text.length() - half)
                : text;
        return brief.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
