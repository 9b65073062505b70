package cpms.ocpp.binding;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import eu.chargetime.ocpp.model.Exclude;
import eu.chargetime.ocpp.model.core.ChargePointStatus;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Binds payloads by their fields, which bypasses the library's setters and their checks. Unknown fields are ignored, and
 * a time or an enum that cannot be read becomes null.
 */
public final class Binder {
    private static final Gson GSON = new GsonBuilder()
            .setExclusionStrategies(new LibraryInternals())
            .registerTypeAdapter(ZonedDateTime.class, reading(Timestamps::parse))
            .registerTypeAdapter(ZonedDateTime.class, (JsonSerializer<ZonedDateTime>)
                    (time, type, context) -> new JsonPrimitive(time.toInstant().toString()))
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (number, type, context) -> plain(number))
            .registerTypeAdapter(double.class, (JsonSerializer<Double>) (number, type, context) -> plain(number))
            .registerTypeAdapter(Integer.class, reading(Binder::wholeNumber))
            .registerTypeAdapter(ChargePointStatus.class, reading(Binder::status))
            .create();

    private Binder() {}

    /** Throws an {@link RpcException} if a field is of a type that cannot be made to fit. */
    public static <T> T read(JsonObject payload, Class<T> type) {
        try {
            return GSON.fromJson(payload, type);
        } catch (JsonParseException | NumberFormatException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String detail =
                    String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            throw new RpcException(ErrorCode.TYPE_CONSTRAINT, "a field is of the wrong type: " + detail);
        }
    }

    public static JsonObject write(Object message) {
        return GSON.toJsonTree(message).getAsJsonObject();
    }

    /** Some chargers refuse even the decimal of 16.0. */
    private static JsonPrimitive plain(double number) {
        return number == Math.rint(number) ? new JsonPrimitive((long) number) : new JsonPrimitive(number);
    }

    private static <T> JsonDeserializer<T> reading(Function<String, @Nullable T> parser) {
        return (json, type, context) -> parser.apply(text(json));
    }

    private static String text(JsonElement json) {
        if (!json.isJsonPrimitive()) {
            throw new JsonParseException("expected a number or a string");
        }
        return json.getAsString().strip();
    }

    /** A fraction is rounded down, and what is out of range stops at the end of it. */
    private static @Nullable Integer wholeNumber(String text) {
        return text.isEmpty() ? null : Integer.valueOf((int) Math.floor(Double.parseDouble(text)));
    }

    /** Unlike the other enums, this one is the whole point of its message. */
    private static ChargePointStatus status(String text) {
        try {
            return ChargePointStatus.valueOf(text);
        } catch (IllegalArgumentException e) {
            throw Fields.unknownValue("status");
        }
    }

    private static final class LibraryInternals implements ExclusionStrategy {
        @Override
        public boolean shouldSkipField(FieldAttributes field) {
            return field.getAnnotation(Exclude.class) != null;
        }

        @Override
        public boolean shouldSkipClass(Class<?> type) {
            return false;
        }
    }
}
