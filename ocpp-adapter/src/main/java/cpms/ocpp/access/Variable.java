package cpms.ocpp.access;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A setting by its names in both versions. The key is null where 1.6 has no such setting. */
record Variable(@Nullable String key, String component, String name, String attribute) {

    Request write(OcppVersion version, String value) {
        if (version == OcppVersion.V16) {
            return Request.of("ChangeConfiguration", Map.of("key", requireNonNull(key), "value", value));
        }
        return Request.of("SetVariables", Map.of("setVariableData", List.of(named("attributeValue", value))));
    }

    /** Empty if the charger states no number above 0. Each is asked for alone, as some chargers take no more. */
    Optional<Integer> readLimit(OcppVersion version, Function<Request, JsonObject> ask) {
        if (version == OcppVersion.V16 && key == null) {
            return Optional.empty();
        }
        Request request = version == OcppVersion.V16
                ? Request.of("GetConfiguration", Map.of("key", List.of(requireNonNull(key))))
                : Request.of("GetVariables", Map.of("getVariableData", List.of(named("attributeType", attribute))));
        JsonObject answer = ask.apply(request);
        // Some chargers answer with all of their keys, whichever was asked for.
        return Stream.of("configurationKey", "getVariableResult")
                .flatMap(list -> answer.get(list) instanceof JsonArray items ? items.asList().stream() : Stream.empty())
                .filter(item -> version != OcppVersion.V16 || text(item, "key").equalsIgnoreCase(key))
                .map(item -> text(item, version == OcppVersion.V16 ? "value" : "attributeValue"))
                .filter(value -> value.matches("[1-9]\\d{0,8}"))
                .map(Integer::valueOf)
                .findFirst();
    }

    /** Empty if there is no such field. */
    static String text(JsonElement object, String field) {
        return object instanceof JsonObject fields && fields.get(field) instanceof JsonPrimitive value
                ? value.getAsString().strip()
                : "";
    }

    private Map<String, Object> named(String field, String value) {
        return Map.of("component", Map.of("name", component), "variable", Map.of("name", name), field, value);
    }
}
