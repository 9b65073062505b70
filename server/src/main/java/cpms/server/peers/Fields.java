package cpms.server.peers;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A received JSON object. A field that is asked for must be there and of the right kind, or the reader gets an {@link
 * IllegalArgumentException}: a missing power must never read as 0. Other fields are ignored.
 */
record Fields(JsonNode node) {

    String type() {
        return text("type");
    }

    String text(String name) {
        return field(name, JsonNode::isTextual, "text").textValue();
    }

    boolean flag(String name) {
        return field(name, JsonNode::isBoolean, "true or false").booleanValue();
    }

    int int32(String name) {
        return field(name, JsonNode::isInt, "a whole number of 32 bits").intValue();
    }

    long int64(String name) {
        return field(name, value -> value.isInt() || value.isLong(), "a whole number of 64 bits")
                .longValue();
    }

    Instant time(String name) {
        try {
            return Instant.parse(text(name));
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(name + " must be an ISO 8601 time", e);
        }
    }

    Fields object(String name) {
        return new Fields(field(name, JsonNode::isObject, "an object"));
    }

    <T> List<T> objects(String name, Function<Fields, T> reader) {
        return list(name, JsonNode::isObject, "objects", item -> reader.apply(new Fields(item)));
    }

    List<String> texts(String name) {
        return list(name, JsonNode::isTextual, "texts", JsonNode::textValue);
    }

    List<Double> numbers(String name) {
        return list(
                name,
                item -> item.isNumber() && Double.isFinite(item.doubleValue()),
                "finite numbers",
                JsonNode::doubleValue);
    }

    private <T> List<T> list(String name, Predicate<JsonNode> fits, String kind, Function<JsonNode, T> reader) {
        return field(name, list -> list.isArray() && list.valueStream().allMatch(fits), "a list of " + kind)
                .valueStream()
                .map(reader)
                .toList();
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String kind) {
        JsonNode value = node.path(name);
        if (!fits.test(value)) {
            throw new IllegalArgumentException(name + " must be " + kind);
        }
        return value;
    }
}
