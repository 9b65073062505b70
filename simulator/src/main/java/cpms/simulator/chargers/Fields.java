package cpms.simulator.chargers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a JSON object from the backend. Whatever is missing or wrong throws the {@link RpcException} that it earns. */
record Fields(JsonObject json) {

    boolean has(String name) {
        return json.has(name);
    }

    /** Reads a field that may be left out, as in {@code fields.optional("id", fields::integer)}. */
    <T> Optional<T> optional(String name, Function<String, T> reader) {
        return has(name) ? Optional.of(reader.apply(name)) : Optional.empty();
    }

    String text(String name) {
        return asText(name, required(name));
    }

    double number(String name) {
        if (required(name) instanceof JsonPrimitive value && value.isNumber()) {
            return value.getAsDouble();
        }
        throw wrongType(name, "a number");
    }

    int integer(String name) {
        double number = number(name);
        if (number != (int) number) {
            throw wrongType(name, "a whole number of 32 bits");
        }
        return (int) number;
    }

    Instant time(String name) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text(name));
            if (time.getYear() >= 0 && time.getYear() <= 9999) {
                return time.toInstant();
            }
        } catch (DateTimeParseException e) {
            throw wrongType(name, "a time with an offset");
        }
        throw wrongType(name, "a time with a year of four digits");
    }

    /** Reads a word, and gives its meaning. */
    <T> T choice(String name, Map<String, T> meanings) {
        T meaning = meanings.get(text(name));
        if (meaning == null) {
            throw new RpcException(
                    ErrorCode.PROPERTY_CONSTRAINT, name + " must be one of " + new TreeSet<>(meanings.keySet()));
        }
        return meaning;
    }

    Fields object(String name) {
        return asObject(name, required(name));
    }

    List<Fields> objects(String name) {
        return items(name).map(item -> asObject(name, item)).toList();
    }

    List<String> texts(String name) {
        return items(name).map(item -> asText(name, item)).toList();
    }

    private Stream<JsonElement> items(String name) {
        if (required(name) instanceof JsonArray array) {
            return array.asList().stream();
        }
        throw wrongType(name, "an array");
    }

    private JsonElement required(String name) {
        if (!has(name)) {
            throw new RpcException(ErrorCode.OCCURRENCE_CONSTRAINT, name + " is missing");
        }
        return json.get(name);
    }

    private static String asText(String name, JsonElement element) {
        if (element instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw wrongType(name, "text");
    }

    private static Fields asObject(String name, JsonElement element) {
        if (element instanceof JsonObject object) {
            return new Fields(object);
        }
        throw wrongType(name, "an object");
    }

    private static RpcException wrongType(String name, String wanted) {
        return new RpcException(ErrorCode.TYPE_CONSTRAINT, name + " must hold " + wanted);
    }
}
