package cpms.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.ocpp.binding.Secrets;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a change made different, as the audit trail keeps it: {@code {"blocked": {"before": false, "after": true}}}. */
final class ChangedValues {
    private ChangedValues() {}

    /**
     * Null if nothing differs. A nested field has a name like {@code control.unit}.
     *
     * @param after null if the thing was removed
     */
    static @Nullable String between(Record before, @Nullable Record after) {
        JsonObject changes = new JsonObject();
        compare("", tree(before), tree(after), changes);
        return changes.isEmpty() ? null : GivenValues.brief(changes);
    }

    private static void compare(String name, JsonElement before, JsonElement after, JsonObject changes) {
        if (before.isJsonObject() || after.isJsonObject()) {
            Set<String> fields = new LinkedHashSet<>(fieldsOf(before).keySet());
            fields.addAll(fieldsOf(after).keySet());
            for (String field : fields) {
                compare(name.isEmpty() ? field : name + "." + field, at(before, field), at(after, field), changes);
            }
        } else if (!before.equals(after)) {
            JsonObject change = new JsonObject();
            change.add("before", hidden(name, without(before, after)));
            change.add("after", hidden(name, without(after, before)));
            changes.add(name, change);
        }
    }

    /** A list keeps only the objects that the other list lacks, since a long one is cut short. */
    private static JsonElement without(JsonElement value, JsonElement other) {
        if (!(value instanceof JsonArray items && other instanceof JsonArray others)) {
            return value;
        }
        JsonArray own = new JsonArray();
        items.asList().stream()
                .filter(item -> !item.isJsonObject() || !others.contains(item))
                .forEach(own::add);
        return own;
    }

    /** It is a field's name that shows it to be a secret. */
    private static JsonElement hidden(String name, JsonElement value) {
        JsonObject field = new JsonObject();
        field.add(name, value);
        return value.isJsonNull() ? value : at(Secrets.hide(field), name);
    }

    private static JsonElement at(JsonElement json, String field) {
        return fieldsOf(json).asMap().getOrDefault(field, JsonNull.INSTANCE);
    }

    private static JsonObject fieldsOf(JsonElement json) {
        return json instanceof JsonObject object ? object : new JsonObject();
    }

    private static JsonElement tree(@Nullable Record values) {
        return values == null
                ? JsonNull.INSTANCE
                : JsonParser.parseString(Json.write(values).toString(UTF_8));
    }
}
