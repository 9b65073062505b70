package cpms.ocpp.repair;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.rpc.Frames;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Reads JSON that was put together by hand: commas too many or too few, values left out, single quotes or none, and
 * rubbish at either end. Gson's lenient mode gives up on most of these.
 *
 * <p>Of text that is cut off it keeps what is whole. Half a number, or a reading that has lost its unit, would be worse
 * than none.
 */
final class LooseJson {
    private static final String STRUCTURE = ",:[]{}";
    private static final int LONGEST_NUMBER = 64;

    /** The socket counts a frame's values by their commas, which this reader can do without. */
    private static final int MAX_VALUES = 100_000;

    private final String text;
    private int values;
    private int position;
    private boolean isCutOff;
    private boolean isTooMuch;

    record Parsed(JsonArray frame, boolean isCutOff) {}

    private LooseJson(String text) {
        this.text = text;
    }

    /** Empty if the text holds no list, is nested too deeply, or has too many values. */
    static Optional<Parsed> parse(String text) {
        LooseJson reader = new LooseJson(text);
        reader.position = text.indexOf('[') + 1;
        if (reader.position == 0) {
            return Optional.empty();
        }
        JsonArray frame = reader.list(1);
        return reader.isTooMuch ? Optional.empty() : Optional.of(new Parsed(frame, reader.isCutOff));
    }

    private JsonArray list(int depth) {
        JsonArray items = new JsonArray();
        while (hasMember()) {
            JsonElement item = value(depth);
            if (!isCutOff || (depth == 1 && item.isJsonObject())) {
                items.add(item);
            }
        }
        return items;
    }

    private JsonObject object(int depth) {
        JsonObject object = new JsonObject();
        while (hasMember()) {
            JsonElement name = value(depth);
            skip(":");
            JsonElement value = value(depth);
            if (name.isJsonPrimitive() && !(isCutOff && value.isJsonPrimitive())) {
                object.add(name.getAsString(), value);
            }
        }
        return object;
    }

    /** Moves to the next member of a list or an object, or else past its end. */
    private boolean hasMember() {
        skip(",:");
        if (isAtEnd()) {
            return false;
        }
        boolean closes = text.charAt(position) == ']' || text.charAt(position) == '}';
        position += closes ? 1 : 0;
        return !closes;
    }

    private JsonElement value(int depth) {
        if (++values > MAX_VALUES) {
            isTooMuch = true;
            position = text.length();
        }
        char first = isAtEnd() ? ',' : text.charAt(position);
        if (first == '[' || first == '{') {
            isTooMuch |= depth == Frames.MAX_NESTING;
            position = isTooMuch ? text.length() : position + 1;
            return isTooMuch ? JsonNull.INSTANCE : first == '[' ? list(depth + 1) : object(depth + 1);
        }
        return first == '"' || first == '\'' ? quoted(first) : bare();
    }

    private JsonElement quoted(char quote) {
        StringBuilder value = new StringBuilder();
        position++;
        while (!isAtEnd()) {
            char next = text.charAt(position++);
            if (next == quote && !isInsideText()) {
                break;
            }
            value.append(next == '\\' && !isAtEnd() ? escaped() : next);
        }
        return new JsonPrimitive(value.toString());
    }

    /** A quote that a letter follows was meant as part of the text. */
    private boolean isInsideText() {
        int after = position;
        while (after < text.length() && text.charAt(after) == ' ') {
            after++;
        }
        return after < text.length() && Character.isLetter(text.charAt(after));
    }

    private char escaped() {
        char letter = text.charAt(position++);
        int end = position + 4;
        if (letter == 'u'
                && end <= text.length()
                && text.substring(position, end).chars().allMatch(HexFormat::isHexDigit)) {
            position = end;
            return (char) HexFormat.fromHexDigits(text, end - 4, end);
        }
        int control = "bfnrt".indexOf(letter);
        return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
    }

    private JsonElement bare() {
        int start = position;
        while (!isAtEnd() && !endsWord(text.charAt(position))) {
            position++;
        }
        String word = text.substring(start, position);
        return switch (word) {
            case "", "null", "NULL", "None", "undefined" -> JsonNull.INSTANCE;
            case "true", "false" -> new JsonPrimitive(word.equals("true"));
            default ->
                word.length() <= LONGEST_NUMBER && word.matches("-?\\d+(\\.\\d*)?")
                        ? new JsonPrimitive(new BigDecimal(word))
                        : new JsonPrimitive(word);
        };
    }

    private static boolean endsWord(char next) {
        return next <= ' ' || next == '"' || STRUCTURE.indexOf(next) >= 0;
    }

    private void skip(String separators) {
        while (position < text.length()
                && (text.charAt(position) <= ' ' || separators.indexOf(text.charAt(position)) >= 0)) {
            position++;
        }
    }

    /** It is asked only where more must follow. */
    private boolean isAtEnd() {
        isCutOff |= position >= text.length();
        return isCutOff;
    }
}
