package cpms.ocpp.binding;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import eu.chargetime.ocpp.model.Exclude;
import java.time.Instant;
import java.time.ZonedDateTime;

/**
 * Binds payloads by their fields, which bypasses the library's setters and their checks. What it reads has been through
 * the repair stage.
 */
public final class Binder {
    private static final Gson GSON = new GsonBuilder()
            .setExclusionStrategies(new LibraryInternals())
            .registerTypeAdapter(Instant.class, (JsonDeserializer<Instant>)
                    (json, type, context) -> Timestamps.parse(json.getAsString()))
            .registerTypeAdapter(ZonedDateTime.class, (JsonSerializer<ZonedDateTime>)
                    (time, type, context) -> new JsonPrimitive(time.toInstant().toString()))
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (number, type, context) -> plain(number))
            .registerTypeAdapter(double.class, (JsonSerializer<Double>) (number, type, context) -> plain(number))
            .create();

    private Binder() {}

    public static <T> T read(JsonObject payload, Class<T> type) {
        return GSON.fromJson(payload, type);
    }

    public static JsonObject write(Object message) {
        return GSON.toJsonTree(message).getAsJsonObject();
    }

    /** Some chargers refuse even the decimal of 16.0. */
    private static JsonPrimitive plain(double number) {
        return number == Math.rint(number) ? new JsonPrimitive((long) number) : new JsonPrimitive(number);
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
