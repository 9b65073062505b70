package cpms.ocpp.repair;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;

/** Reads the fields of an object whose form has made sure of their types. */
final class Mended {
    private Mended() {}

    /** Empty if it is not there. */
    static String text(JsonObject object, String name) {
        return object.get(name) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    static long number(JsonObject object, String name, long ifAbsent) {
        return object.get(name) instanceof JsonPrimitive value ? value.getAsLong() : ifAbsent;
    }

    /** It is added if it is not there. */
    static JsonObject object(JsonObject object, String name) {
        if (!object.has(name)) {
            object.add(name, new JsonObject());
        }
        return object.getAsJsonObject(name);
    }

    static List<JsonObject> objects(JsonObject object, String name) {
        List<JsonObject> objects = new ArrayList<>();
        if (object.get(name) instanceof JsonArray items) {
            items.forEach(item -> objects.add(item.getAsJsonObject()));
        }
        return objects;
    }
}
