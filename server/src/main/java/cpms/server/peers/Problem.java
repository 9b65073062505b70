package cpms.server.peers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Why a link is down.
 *
 * @param text for an operator; cut to one short line, since parts of it may come from the other end
 */
record Problem(Kind kind, String text) {
    private static final int MAX_CHARS = 400;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]+");

    static final Problem NOT_RUNNING = new Problem(Kind.ROUTINE, "the link is not running");

    enum Kind {
        /** Nothing that an operator need hear of. */
        ROUTINE("routine"),
        UNREACHABLE("unreachable"),
        BROKEN("broken"),
        PROTOCOL("protocol"),
        CERTIFICATE("certificate"),
        SECRET("secret"),
        MEMBERSHIP("membership"),
        SETTINGS("settings"),
        CLOCK("clock");

        private final String wireName;

        Kind(String wireName) {
            this.wireName = wireName;
        }
    }

    Problem {
        text = UNPRINTABLE
                .matcher(text.substring(0, Math.min(text.length(), MAX_CHARS)))
                .replaceAll(" ");
    }

    static Problem of(Kind kind, String what, Throwable cause) {
        String why = cause.getMessage();
        return new Problem(
                kind, what + ": " + (why != null ? why : cause.getClass().getSimpleName()));
    }

    static Problem ofRefusal(Fields refusal) {
        String reason = refusal.text("reason");
        Kind kind = Arrays.stream(Kind.values())
                .filter(known -> known.wireName.equals(reason))
                .findFirst()
                .orElse(Kind.PROTOCOL);
        return new Problem(kind, refusal.text("text"));
    }

    ObjectNode toRefusal() {
        return Json.message("refusal").put("reason", kind.wireName).put("text", text);
    }

    /** Whether somebody has to change something, as opposed to the network failing. */
    boolean isDisagreement() {
        return kind != Kind.ROUTINE && kind != Kind.UNREACHABLE && kind != Kind.BROKEN;
    }
}
