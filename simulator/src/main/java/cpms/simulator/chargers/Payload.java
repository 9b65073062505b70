package cpms.simulator.chargers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the JSON object of a message. OCPP's schemas allow no nulls, so a null value is left out. */
final class Payload {
    private final JsonObject json = new JsonObject();

    static Payload of(String name, @Nullable Object value) {
        return new Payload().with(name, value);
    }

    /** The answer that most calls take. */
    static Payload verdict(boolean accepted) {
        return of("status", accepted ? "Accepted" : "Rejected");
    }

    /** Takes text, a number, a boolean, a time, an object or a list of those. An empty list is left out too. */
    Payload with(String name, @Nullable Object value) {
        if (value != null && !List.of().equals(value)) {
            json.add(name, element(value));
        }
        return this;
    }

    JsonObject json() {
        return json;
    }

    private static JsonElement element(Object value) {
        if (value instanceof Payload payload) {
            return payload.json;
        } else if (value instanceof Fields fields) {
            return fields.json();
        } else if (value instanceof List<?> list) {
            JsonArray array = new JsonArray();
            list.forEach(item -> array.add(element(item)));
            return array;
        } else if (value instanceof Number number) {
            return new JsonPrimitive(number);
        } else if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        } else if (value instanceof Instant time) {
            // OCPP allows three decimals at most.
            return new JsonPrimitive(time.truncatedTo(ChronoUnit.MILLIS).toString());
        }
        return new JsonPrimitive(value.toString());
    }
}
