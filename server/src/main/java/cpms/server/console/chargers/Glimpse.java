package cpms.server.console.chargers;

/** The start of a payload, for the one line that a log gives it. */
public final class Glimpse {
    private static final int LONGEST = 160;

    private Glimpse() {}

    public static String of(String frame) {
        int start = Math.max(0, frame.indexOf('{'));
        return frame.substring(start, Math.min(frame.length(), start + LONGEST));
    }
}
