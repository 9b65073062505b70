package cpms.db.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes any Java string fit for PostgreSQL, which takes no NUL, no half of a surrogate pair and no long key. Texts that
 * differ stay different, so that they can serve as ids.
 */
final class Text {
    private static final int MAX_LENGTH = 255;

    /** Unicode's replacement character. Stored, it is followed by the four hex digits of the char that it stands for. */
    private static final char MARK = 0xFFFD;

    private static final Pattern ESCAPED = Pattern.compile(MARK + "([0-9a-f]{4})");
    private static final HexFormat HEX = HexFormat.of();

    private Text() {}

    static String toStored(String text) {
        return escape(shorten(text), String.valueOf(MARK));
    }

    static String fromStored(String stored) {
        if (stored.indexOf(MARK) < 0) {
            return stored;
        }
        return ESCAPED.matcher(stored)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))));
    }

    /** Uses JSON's own escapes, so the document means what it did. */
    static String toStoredJson(String json) {
        return escape(json, "\\u");
    }

    private static String shorten(String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        String digest = "~" + UUID.nameUUIDFromBytes(toStoredJson(text).getBytes(UTF_8));
        return text.substring(0, MAX_LENGTH - digest.length()) + digest;
    }

    private static String escape(String text, String prefix) {
        int index = 0;
        while (index < text.length() && text.charAt(index) > 0 && text.charAt(index) < Character.MIN_SURROGATE) {
            index++;
        }
        if (index == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder(text.length()).append(text, 0, index);
        while (index < text.length()) {
            int point = text.codePointAt(index);
            if (point == 0 || point == MARK || Character.getType(point) == Character.SURROGATE) {
                escaped.append(prefix).append(HEX.toHexDigits((char) point));
            } else {
                escaped.appendCodePoint(point);
            }
            index += Character.charCount(point);
        }
        return escaped.toString();
    }
}
