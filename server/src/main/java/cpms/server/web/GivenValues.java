package cpms.server.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a request gave, as the audit trail keeps it: short, and with no secret. It would rather hide too much.
 *
 * @param json null if it gave nothing
 * @param mayHoldSecret whether a message that quotes the request could give one away
 */
record GivenValues(@Nullable String json, boolean mayHoldSecret) {
    private static final int MAX_READ_BYTES = 64 * 1024;
    private static final int MAX_JSON_CHARS = 2000;
    private static final int MAX_TEXT_CHARS = 200;
    private static final int MAX_ITEMS = 10;
    private static final TextNode HIDDEN = TextNode.valueOf("(hidden)");

    private static final Pattern SECRET_NAME = Pattern.compile(
            "pass|pwd|secret|token$|auth.*key|api.?key|private|credential|psk|pin$", Pattern.CASE_INSENSITIVE);

    /** Fields that hold a charger's setting or a vendor's data. Only a setting's name says whether it is secret. */
    private static final Pattern CARRIER = Pattern.compile("value|attributeValue|data");

    /** The parts of a URL that may let its bearer in. */
    private static final Pattern URL_SECRET = Pattern.compile("(?<=://)\\S{0,1000}(?=@)|(?<=\\?)\\S+");

    static GivenValues of(MultiMap query, byte[] body) {
        ObjectNode given = JsonNodeFactory.instance.objectNode();
        query.forEach((name, value) -> given.put(name, value));
        Optional<ObjectNode> fields = object(body);
        fields.ifPresent(given::setAll);
        if (fields.isEmpty() && body.length > 0) {
            given.put("bodyBytes", body.length);
        }
        JsonNode safe = hide(given, namesASecret(given));
        String json = shorten(safe).toString();
        return new GivenValues(
                given.isEmpty() ? null : json.length() <= MAX_JSON_CHARS ? json : "{\"bodyBytes\":" + body.length + "}",
                !safe.equals(given) || (fields.isEmpty() && body.length > 0));
    }

    static String shorten(String text) {
        return text.length() <= MAX_TEXT_CHARS ? text : text.substring(0, MAX_TEXT_CHARS) + "…";
    }

    private static Optional<ObjectNode> object(byte[] body) {
        try {
            return body.length <= MAX_READ_BYTES && Json.read(body) instanceof ObjectNode object
                    ? Optional.of(object)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static boolean namesASecret(JsonNode json) {
        return json.isTextual()
                ? SECRET_NAME.matcher(json.asText()).find()
                : json.valueStream().anyMatch(GivenValues::namesASecret);
    }

    private static JsonNode hide(JsonNode json, boolean carriers) {
        if (json.isTextual() && json.asText().contains("://")) {
            return TextNode.valueOf(URL_SECRET.matcher(json.asText()).replaceAll(HIDDEN.asText()));
        }
        return rebuild(
                json,
                Integer.MAX_VALUE,
                (name, value) -> SECRET_NAME.matcher(name).find()
                                || (carriers && CARRIER.matcher(name).matches())
                        ? HIDDEN
                        : hide(value, carriers));
    }

    private static JsonNode shorten(JsonNode json) {
        return json.isTextual()
                ? TextNode.valueOf(shorten(json.asText()))
                : rebuild(json, MAX_ITEMS, (name, value) -> shorten(value));
    }

    /** A copy in which each field or item has been changed. An item has no name. */
    private static JsonNode rebuild(JsonNode json, int maxItems, BiFunction<String, JsonNode, JsonNode> change) {
        if (json.isObject()) {
            ObjectNode copy = JsonNodeFactory.instance.objectNode();
            json.forEachEntry((name, value) -> copy.set(name, change.apply(name, value)));
            return copy;
        } else if (json.isArray()) {
            ArrayNode copy = JsonNodeFactory.instance.arrayNode();
            json.valueStream().limit(maxItems).forEach(item -> copy.add(change.apply("", item)));
            return json.size() > maxItems ? copy.add("and " + (json.size() - maxItems) + " more") : copy;
        }
        return json;
    }
}
