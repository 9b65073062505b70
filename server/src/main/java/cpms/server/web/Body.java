package cpms.server.web;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A small JSON object in a request, with fixed fields. */
public final class Body {

    public static final int MAX_BYTES = 4096;

    private final JsonNode json;
    private final String cure;

    /** The example shows the client what to send, and names the fields. */
    public Body(Request request, String example, String... fields) {
        cure = cure(example);
        json = object(request, example);
        json.fieldNames().forEachRemaining(name -> {
            if (!List.of(fields).contains(name)) {
                throw new Problem(400, "the body takes no field " + quote(name) + cure);
            }
        });
    }

    /** For a body whose fields another reader checks. */
    public static ObjectNode object(Request request, String example) {
        if (request.format() != Request.Format.JSON && request.format() != Request.Format.UNSTATED) {
            throw request.wrongFormat("application/json");
        }
        try {
            if (Json.read(request.body()) instanceof ObjectNode object) {
                return object;
            }
        } catch (IOException e) {
            throw new Problem(400, "the body is not JSON, or it repeats a field" + cure(example));
        }
        throw new Problem(400, "the body is not a JSON object" + cure(example));
    }

    private static String cure(String example) {
        return "; send JSON like " + example;
    }

    /** Empty if it is null or left out. */
    public Optional<JsonNode> optional(String name) {
        return Optional.ofNullable(json.get(name)).filter(value -> !value.isNull());
    }

    public JsonNode field(String name) {
        if (!json.hasNonNull(name)) {
            throw new Problem(400, name + " is missing" + cure);
        }
        return json.get(name);
    }
}
