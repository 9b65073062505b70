package cpms.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.binding.Secrets;
import io.vertx.core.MultiMap;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a request gave, as the audit trail keeps it: short, and with no secret. Of a file it keeps only the size.
 *
 * @param json null if it gave nothing
 * @param mayHoldSecret whether a message that quotes the request could give one away
 */
record GivenValues(@Nullable String json, boolean mayHoldSecret) {
    private static final int MAX_READ_BYTES = 64 * 1024;
    private static final int MAX_JSON_CHARS = 2000;
    private static final int MAX_TEXT_CHARS = 200;
    private static final int MAX_ITEMS = 10;
    private static final Pattern API_TOKEN = Pattern.compile("cpms_[\\w-]{30,}");

    static GivenValues of(MultiMap query, byte[] body) {
        JsonObject given = new JsonObject();
        query.forEach((name, value) -> given.addProperty(name, value));
        Optional<JsonObject> fields = object(body);
        fields.ifPresent(object -> given.asMap().putAll(object.asMap()));
        boolean unread = fields.isEmpty() && body.length > 0;
        if (unread) {
            given.addProperty("bodyBytes", body.length);
        }
        JsonElement safe = Secrets.hide(given);
        return new GivenValues(given.isEmpty() ? null : brief(safe.getAsJsonObject()), unread || !safe.equals(given));
    }

    /** As JSON that is short enough to keep. */
    static String brief(JsonObject fields) {
        return bounded(shorten(fields).getAsJsonObject());
    }

    GivenValues with(JsonObject more) {
        JsonObject all = JsonParser.parseString(requireNonNullElse(json, "{}")).getAsJsonObject();
        all.asMap().putAll(more.asMap());
        return more.isEmpty() ? this : new GivenValues(all.toString(), mayHoldSecret);
    }

    /** It also hides an API token, which is easily pasted where its name belongs. */
    static String shorten(String text) {
        String safe = API_TOKEN.matcher(text).replaceAll("(hidden)");
        return safe.length() <= MAX_TEXT_CHARS ? safe : safe.substring(0, MAX_TEXT_CHARS) + "…";
    }

    private static Optional<JsonObject> object(byte[] body) {
        try {
            return body.length <= MAX_READ_BYTES
                            && JsonParser.parseString(new String(body, UTF_8)) instanceof JsonObject object
                    ? Optional.of(object)
                    : Optional.empty();
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    /** Keeps the smallest fields, so that padding a request does not hide what it did. */
    private static String bounded(JsonObject fields) {
        if (fields.toString().length() <= MAX_JSON_CHARS) {
            return fields.toString();
        }
        JsonObject kept = new JsonObject();
        int chars = 0;
        for (Map.Entry<String, JsonElement> field : fields.entrySet().stream()
                .sorted(Comparator.comparingInt(GivenValues::length))
                .toList()) {
            chars += length(field);
            if (chars < MAX_JSON_CHARS) {
                kept.add(field.getKey(), field.getValue());
            }
        }
        kept.addProperty("fieldsLeftOut", fields.size() - kept.size());
        return kept.toString();
    }

    private static int length(Map.Entry<String, JsonElement> field) {
        return (new JsonPrimitive(field.getKey()) + ":" + field.getValue() + ",").length();
    }

    private static JsonElement shorten(JsonElement json) {
        if (json instanceof JsonObject object) {
            JsonObject copy = new JsonObject();
            object.asMap().forEach((name, value) -> copy.add(name, shorten(value)));
            return copy;
        } else if (json instanceof JsonArray items) {
            JsonArray copy = new JsonArray();
            items.asList().stream().limit(MAX_ITEMS).forEach(item -> copy.add(shorten(item)));
            if (items.size() > MAX_ITEMS) {
                copy.add("and " + (items.size() - MAX_ITEMS) + " more");
            }
            return copy;
        }
        return json instanceof JsonPrimitive text && text.isString()
                ? new JsonPrimitive(shorten(text.getAsString()))
                : json;
    }
}
