package cpms.server.api.access;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Role;
import java.util.stream.Stream;

/** Reads the fields that users and tokens have. */
final class Fields {
    private Fields() {}

    /** It never quotes the value, which may be a password. */
    static String text(Body body, String name) {
        JsonNode value = body.field(name);
        if (!value.isTextual()) {
            throw new Problem(400, name + " is not a string; put it in double quotes");
        }
        return value.asText();
    }

    static Role role(Body body) {
        String word = text(body, "role");
        return Stream.of(Role.values())
                .filter(role -> Json.word(role).equals(word))
                .findAny()
                .orElseThrow(() -> new Problem(400, "role is " + quote(word) + "; give viewer, operator or admin"));
    }

    static String word(String storedRole) {
        return Json.word(Role.valueOf(storedRole));
    }
}
