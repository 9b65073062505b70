package cpms.ocpp.repair;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.rpc.Frame;
import cpms.ocpp.rpc.Frames;
import org.jspecify.annotations.Nullable;

/** Makes a frame of text, where the text says clearly enough which frame it is. */
final class Envelope {
    private static final int PAYLOAD = 3;

    private Envelope() {}

    static Frame open(String text, Mending mending) {
        JsonArray frame = Frames.array(text).orElseGet(() -> salvage(text, mending));
        if (frame == null) {
            return Frames.parse(text);
        }
        return Frames.interpret(isCall(frame) ? call(frame, mending) : frame);
    }

    /** An answer that is cut off proves nothing. A call that is would only come again, cut off at the same place. */
    private static @Nullable JsonArray salvage(String text, Mending mending) {
        JsonArray frame = LooseJson.parse(text)
                .filter(parsed -> parsed.frame().size() > 2)
                .filter(parsed -> !parsed.isCutOff()
                        || (isCall(parsed.frame()) && parsed.frame().size() > PAYLOAD))
                .map(LooseJson.Parsed::frame)
                .orElse(null);
        mending.noteIf(frame != null, Repair.JSON);
        return frame;
    }

    private static boolean isCall(JsonArray frame) {
        return frame.size() > 2
                && frame.get(0) instanceof JsonPrimitive type
                && type.getAsString().equals("2");
    }

    private static JsonArray call(JsonArray frame, Mending mending) {
        JsonElement given = frame.size() > PAYLOAD ? frame.get(PAYLOAD) : JsonNull.INSTANCE;
        boolean hasNumberForId = frame.get(1) instanceof JsonPrimitive id && !id.isString();
        mending.noteIf(frame.size() != PAYLOAD + 1 || !given.isJsonObject() || hasNumberForId, Repair.FRAME);
        if (frame.size() == PAYLOAD + 1 && given.isJsonObject()) {
            return frame;
        }
        JsonArray call = new JsonArray();
        frame.asList().subList(0, PAYLOAD).forEach(call::add);
        call.add(payload(given));
        return call;
    }

    /** Some write an empty object as null, a list or text, and some wrap a full one in a list or in quotes. */
    private static JsonElement payload(JsonElement given) {
        JsonElement wrapped = given instanceof JsonPrimitive text && text.isString()
                ? Frames.array("[" + text.getAsString() + "]")
                        .map(JsonElement.class::cast)
                        .orElse(given)
                : given;
        if (wrapped instanceof JsonArray list && list.size() < 2) {
            return list.isEmpty() ? new JsonObject() : list.get(0);
        }
        return given.isJsonNull() ? new JsonObject() : given;
    }
}
