package cpms.ocpp.operations;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.commands.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes small payloads in line. */
final class Payloads {

    private Payloads() {}

    static Request call(String action, @Nullable Object... fields) {
        return new Request(action, object(fields));
    }

    /** Names and values take turns. A field whose value is null is left out. */
    static JsonObject object(@Nullable Object... fields) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < fields.length; i += 2) {
            Object value = fields[i + 1];
            if (value != null) {
                object.add(String.valueOf(fields[i]), json(value));
            }
        }
        return object;
    }

    private static JsonElement json(Object value) {
        if (value instanceof JsonElement json) {
            return json;
        } else if (value instanceof Number number) {
            return new JsonPrimitive(number);
        } else if (value instanceof List<?> items) {
            JsonArray array = new JsonArray();
            items.forEach(item -> array.add(json(item)));
            return array;
        }
        return new JsonPrimitive(value.toString());
    }
}
