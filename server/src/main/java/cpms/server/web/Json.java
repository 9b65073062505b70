package cpms.server.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** How the API spells its values. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    /** Jackson is slow to load, and can do so on another thread while the database starts. */
    public static void loadAhead() {
        record Sample(String text) {}
        var unused = CompletableFuture.runAsync(() -> write(new Sample("")));
    }

    public static void send(RoutingContext context, Record document) {
        context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                .end(write(document));
    }

    public static Buffer write(Record document) {
        try {
            byte[] json = MAPPER.writeValueAsBytes(document);
            return Buffer.buffer(json.length + 1).appendBytes(json).appendString("\n");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode read(byte[] body) throws IOException {
        return MAPPER.readTree(body);
    }

    /** {@code NEED_MET} is {@code need-met}. */
    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Watts as kW, watt-hours as kWh or milliamperes as A, exactly and with no trailing zeros. */
    public static BigDecimal kilo(long units) {
        return BigDecimal.valueOf(units, 3).stripTrailingZeros();
    }

    public static OffsetDateTime time(Instant time, ZoneId zone) {
        return OffsetDateTime.ofInstant(time, zone);
    }

    public static @Nullable OffsetDateTime timeOrNull(@Nullable Instant time, ZoneId zone) {
        return time == null ? null : time(time, zone);
    }
}
