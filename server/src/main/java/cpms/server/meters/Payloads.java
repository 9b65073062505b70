package cpms.server.meters;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import cpms.config.settings.MeterFeed;
import cpms.server.web.Json;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Finds the power in what a meter sends. A message from here shows none of that, since it may hold a secret. */
final class Payloads {
    static final int MAX_BYTES = 64 << 10;

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,20}(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");

    private Payloads() {}

    static double powerW(byte[] payload, MeterFeed feed) throws NoReadingException {
        if (feed.fields().isEmpty()) {
            String cure = "it sent no plain number; if it sends JSON, name the `field` that holds the power";
            return feed.unit().watts
                    * number(new String(payload, UTF_8)).orElseThrow(() -> new NoReadingException(cure));
        }
        JsonNode json = json(payload);
        double sum = 0;
        for (String field : feed.fields()) {
            sum += number(json.at(field).asText())
                    .orElseThrow(() ->
                            new NoReadingException("it sent no JSON with a number at " + field + "; check `field`"));
        }
        return feed.unit().watts * sum;
    }

    /** Many devices put their numbers in quotes. */
    private static OptionalDouble number(String text) {
        String bare = text.strip().replaceFirst("^\"(.*)\"$", "$1");
        return NUMBER.matcher(bare).matches() ? OptionalDouble.of(Double.parseDouble(bare)) : OptionalDouble.empty();
    }

    private static JsonNode json(byte[] payload) {
        try {
            return Json.read(payload);
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }
}
