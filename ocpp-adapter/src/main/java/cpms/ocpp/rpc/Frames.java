package cpms.ocpp.rpc;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the text of frames. */
public final class Frames {
    private static final String CALL = "2";
    private static final String RESULT = "3";
    private static final String ERROR = "4";

    /** What OCPP puts in a CALLERROR when the id of the call cannot be read. */
    private static final String NO_ID = "-1";

    public static final int MAX_NESTING = 32;
    private static final int MAX_ID_LENGTH = 128;
    private static final int MAX_DESCRIPTION_LENGTH = 255;
    private static final Pattern HEAD =
            Pattern.compile("\\s*+\\[\\s*+(\\d)\\s*+,\\s*+\"([^\"\\\\]{1," + MAX_ID_LENGTH + "})\"");

    private Frames() {}

    public static Frame parse(String text) {
        return array(text).map(Frames::interpret).orElseGet(() -> salvage(text));
    }

    static String call(String id, String action, JsonObject payload) {
        JsonArray frame = head(CALL, id);
        frame.add(action);
        frame.add(payload);
        return frame.toString();
    }

    static String result(String id, JsonObject payload) {
        return "[" + RESULT + "," + new JsonPrimitive(id) + "," + (payload.isEmpty() ? "{}" : payload) + "]";
    }

    static String error(String id, String code, String description) {
        JsonArray frame = head(ERROR, id);
        frame.add(code);
        frame.add(description.substring(0, Math.min(description.length(), MAX_DESCRIPTION_LENGTH)));
        frame.add(new JsonObject());
        return frame.toString();
    }

    private static JsonArray head(String type, String id) {
        JsonArray frame = new JsonArray();
        frame.add(Integer.valueOf(type));
        frame.add(id);
        return frame;
    }

    /** Empty unless the text is a list in strict JSON. */
    public static Optional<JsonArray> array(String text) {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(MAX_NESTING);
            return JsonParser.parseReader(reader) instanceof JsonArray array && reader.peek() == JsonToken.END_DOCUMENT
                    ? Optional.of(array)
                    : Optional.empty();
        } catch (IOException | JsonParseException e) {
            return Optional.empty();
        }
    }

    public static Frame interpret(JsonArray frame) {
        String id = text(frame, 1);
        if (id.isEmpty() || id.length() > MAX_ID_LENGTH) {
            id = NO_ID;
        }
        return switch (text(frame, 0)) {
            case CALL -> interpretCall(id, frame);
            case RESULT ->
                new Frame.Reply(
                        id, payload(frame, 2).<Answer>map(Answer.Result::new).orElse(Answer.Missing.UNREADABLE));
            case ERROR -> new Frame.Reply(id, new Answer.Failure(text(frame, 2), text(frame, 3)));
            case "" -> new Frame.Malformed(id, ErrorCode.FRAMING, "a frame begins with its message type");
            default -> new Frame.Malformed(id, ErrorCode.MESSAGE_TYPE, "the message type must be 2, 3 or 4");
        };
    }

    private static Frame interpretCall(String id, JsonArray frame) {
        String action = text(frame, 2);
        if (frame.size() != 4 || action.isEmpty() || !id.equals(text(frame, 1))) {
            return new Frame.Malformed(id, ErrorCode.FRAMING, "a call is [2, id, action, payload]");
        }
        return payload(frame, 3)
                .<Frame>map(payload -> new Frame.Call(id, action, payload))
                .orElseGet(() -> new Frame.Malformed(id, ErrorCode.FORMAT, "the payload must be an object"));
    }

    /** Broken JSON mostly breaks after the id, and with the id the other end can tell which call failed. */
    private static Frame salvage(String text) {
        Matcher head = HEAD.matcher(text);
        boolean found = head.lookingAt();
        if (found && (head.group(1).equals(RESULT) || head.group(1).equals(ERROR))) {
            return new Frame.Reply(head.group(2), Answer.Missing.UNREADABLE);
        }
        return new Frame.Malformed(
                found ? head.group(2) : NO_ID,
                ErrorCode.FRAMING,
                "a frame must be a JSON array, nested at most " + MAX_NESTING + " deep");
    }

    /** Some chargers write an empty payload as null. */
    private static Optional<JsonObject> payload(JsonArray frame, int index) {
        JsonElement payload = element(frame, index);
        if (payload.isJsonNull()) {
            return Optional.of(new JsonObject());
        }
        return payload instanceof JsonObject object ? Optional.of(object) : Optional.empty();
    }

    private static String text(JsonArray frame, int index) {
        JsonElement element = element(frame, index);
        return element.isJsonPrimitive() ? element.getAsString() : "";
    }

    private static JsonElement element(JsonArray frame, int index) {
        return index < frame.size() ? frame.get(index) : JsonNull.INSTANCE;
    }
}
