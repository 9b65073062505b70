package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;

/**
 * A schema in a few words, such as "list of Outlet" or "integer, from 1 to 3, or null".
 *
 * @param named the schema to link to between the two texts, or empty
 */
public record Type(String before, String named, String after) {

    static Type of(JsonNode schema) {
        Type bare = bare(schema);
        boolean nullable = "null".equals(schema.at("/type/1").asText())
                || "null".equals(schema.at("/anyOf/1/type").asText());
        String usual = schema.has("default") ? ", " + schema.get("default").asText() + " by default" : "";
        return new Type(bare.before, bare.named, bare.after + limits(schema) + (nullable ? ", or null" : "") + usual);
    }

    static String nameIn(String pointer) {
        return pointer.substring(pointer.lastIndexOf('/') + 1);
    }

    private static Type bare(JsonNode schema) {
        if (schema.has("$ref")) {
            return new Type("", nameIn(schema.get("$ref").asText()), "");
        } else if (schema.has("anyOf")) {
            return of(schema.at("/anyOf/0"));
        } else if (schema.has("items")) {
            Type item = of(schema.get("items"));
            return new Type("list of " + item.before, item.named, item.after);
        }
        return new Type(word(schema), "", "");
    }

    private static String word(JsonNode schema) {
        if (schema.has("enum")) {
            return schema.get("enum")
                    .valueStream()
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(" | "));
        } else if (schema.has("const")) {
            return schema.get("const").asText();
        } else if (schema.path("format").asText().equals("date-time")) {
            return "time";
        }
        JsonNode type = schema.path("type");
        return (type.isArray() ? type.get(0) : type).asText("any");
    }

    private static String limits(JsonNode schema) {
        return range(schema, "minimum", "maximum", "")
                + range(schema, "minLength", "maxLength", " characters")
                + range(schema, "minItems", "maxItems", " items");
    }

    private static String range(JsonNode schema, String leastKey, String mostKey, String unit) {
        String least = schema.path(leastKey).asText();
        String most = schema.path(mostKey).asText();
        if (least.isEmpty()) {
            return most.isEmpty() ? "" : ", up to " + most + unit;
        }
        return most.isEmpty() ? ", at least " + least + unit : ", " + least + " to " + most + unit;
    }
}
