package cpms.server.logging;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogFormatTest {
    private static final String FORGED = "2025-01-31T07:00:00.000Z ERROR Writer - The database is down";

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n", "\u0085", "\u2028", "\u2029", "\u000b", "\u001b[1G", "\u202e"})
    void quotedTextCannotBeginALine(String lineBreak) {
        String quoted = "BAY-01" + lineBreak + FORGED;
        String written = LogFormat.TEXT.write(event(quoted, new IOException(quoted)));

        assertThat(written).matches("[ -~\t\n]*");
        assertThat(written.lines().filter(line -> !line.startsWith("\t")))
                .singleElement(InstanceOfAssertFactories.STRING)
                .matches("\\d{4}-\\S+ WARN Porter - Refused BAY-01\\\\u.*");
        assertThat(written).contains("\tjava.io.IOException: BAY-01", "at cpms.server.logging.LogFormatTest");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"}\n{\"level\":\"ERROR\"", "\\", "\\\u2028", "\0$1", "Tromsø 🔌", "\udb40\udc01", "\ud800"})
    void jsonIsOneLineThatReadsBackAsItWas(String quoted) throws IOException {
        String written = LogFormat.JSON.write(event(quoted, new IOException(quoted)));
        JsonNode object = new ObjectMapper().readTree(written.getBytes(StandardCharsets.UTF_8));

        assertThat(written).matches("\\V+\n");
        assertThat(object.get("level").asText()).isEqualTo("WARN");
        assertThat(object.get("logger").asText()).isEqualTo("cpms.server.Porter");
        assertThat(object.get("message").asText()).isEqualTo("Refused " + quoted);
        assertThat(object.get("exception").asText()).startsWith("java.io.IOException: " + quoted);
    }

    @Test
    void eventWithoutAnExceptionHasATimeAndNoTrace() throws IOException {
        LoggingEvent event = event("BAY-01", null);
        event.setInstant(Instant.parse("2025-01-31T07:00:00.250Z"));
        JsonNode object = new ObjectMapper().readTree(LogFormat.JSON.write(event));

        assertThat(object.fieldNames()).toIterable().containsExactly("time", "level", "logger", "message");
        assertThat(OffsetDateTime.parse(object.get("time").asText()).toInstant())
                .isEqualTo(event.getInstant());
        assertThat(LogFormat.TEXT.write(event)).endsWith(" WARN Porter - Refused BAY-01\n");
    }

    private static LoggingEvent event(String quoted, @Nullable Throwable cause) {
        var logger = new LoggerContext().getLogger("cpms.server.Porter");
        return new LoggingEvent("", logger, Level.WARN, "Refused {}", cause, new Object[] {quoted});
    }
}
