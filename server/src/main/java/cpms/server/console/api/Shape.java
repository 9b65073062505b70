package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A schema, laid out for reading. Its name and its example may be empty. */
public record Shape(String name, Type type, Prose description, List<Field> fields, String example) {

    /** A field of an object, or a parameter. The note says where it goes, and whether it may be left out. */
    public record Field(String name, Type type, String note, Prose description) {

        static Field ofParameter(JsonNode parameter) {
            return new Field(
                    parameter.get("name").asText(),
                    Type.of(parameter.get("schema")),
                    (parameter.get("required").asBoolean() ? "" : "optional, ") + "in the "
                            + parameter.get("in").asText(),
                    Prose.of(parameter));
        }
    }

    static Shape of(String name, JsonNode schema) {
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).toList();
        return new Shape(
                name,
                Type.of(schema),
                Prose.of(schema),
                schema.path("properties")
                        .propertyStream()
                        .map(field -> new Field(
                                field.getKey(),
                                Type.of(field.getValue()),
                                required.contains(field.getKey()) ? "" : "optional",
                                Prose.of(field.getValue())))
                        .toList(),
                schema.at("/examples/0").toPrettyString());
    }
}
