package cpms.server.console.chargers;

/** The start of a payload, for the one line that a log gives it. */
public final class Glimpse {
    private static final int LONGEST = 160;

    private Glimpse() {}

    public static String of(String frame) {
        int start = frame.indexOf('{');
        int end = frame.lastIndexOf('}') + 1;
        String payload = start >= 0 && end > start ? frame.substring(start, end) : frame;
        return payload.equals("{}") ? "" : payload.substring(0, Math.min(payload.length(), LONGEST));
    }
}
