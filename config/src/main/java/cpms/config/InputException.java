package cpms.config;

/** Bad input. The message is for the person who wrote it: what is wrong, where, and the cure. */
public final class InputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException at(String source, int line, String problem) {
        return new InputException(source + ":" + line + ": " + problem);
    }

    /** A piece of the input for a message: short and on one line, so that it can neither flood nor forge a log. */
    public static String quote(String input) {
        String brief = input.length() > LONGEST_QUOTE ? input.substring(0, LONGEST_QUOTE) + "..." : input;
        return "'" + brief.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
    }
}
