package cpms.ocpp.repair;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Reads the fields of an object whose form has made sure of their types. */
final class Mended {
    private Mended() {}

    /** Empty if it is not there. */
    static String text(JsonObject object, String name) {
        return object.has(name) ? object.get(name).getAsString() : "";
    }

    static long number(JsonObject object, String name, long ifAbsent) {
        return object.has(name) ? object.get(name).getAsLong() : ifAbsent;
    }

    /** It is added if it is not there. */
    static JsonObject object(JsonObject object, String name) {
        if (!object.has(name)) {
            object.add(name, new JsonObject());
        }
        return object.getAsJsonObject(name);
    }

    static List<JsonObject> objects(JsonObject object, String name) {
        return object.get(name) instanceof JsonArray items
                ? items.asList().stream().map(JsonElement::getAsJsonObject).toList()
                : List.of();
    }
}
