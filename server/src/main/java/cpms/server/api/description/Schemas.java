package cpms.server.api.description;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes types out as JSON Schema, and keeps those that have names. */
final class Schemas {
    private static final Pattern SHORT_FORM = Pattern.compile("""
            (?<name>[\\w|.-]+)
            (?: \\( (?<least>-?\\d+(?:\\.\\d+)?)? \\.\\. (?<most>-?\\d+(?:\\.\\d+)?)? \\) )?
            (?<list>\\[\\])?
            (?<nullable>\\?)?
            (?: = (?<default>\\S+) )?
            (?: \\s+ (?<description>.+) )?
            """, Pattern.COMMENTS | Pattern.DOTALL);

    private final ObjectNode named;

    Schemas(ObjectNode named) {
        this.named = named;
    }

    /** A field or a parameter may be left out if its key ends in a question mark. */
    static String nameOf(String key) {
        return key.endsWith("?") ? key.substring(0, key.length() - 1) : key;
    }

    static boolean isRequired(String key) {
        return !key.endsWith("?");
    }

    void define(String name, JsonNode type) {
        ObjectNode schema = expand(type);
        JsonNode earlier = named.replace(name, schema);
        if (earlier != null && !earlier.equals(schema)) {
            throw new IllegalArgumentException("there are two schemas named " + name);
        }
    }

    ObjectNode reference(String name) {
        return named.objectNode().put("$ref", "#/components/schemas/" + name);
    }

    /** A list of the named schema, a page at a time. */
    ObjectNode pageOf(String item) {
        ObjectNode page = named.objectNode();
        page.putObject("fields")
                .put("items", item + "[]")
                .put("next", "string? The `cursor` of the following page, or `null` on the last.");
        define(item + "Page", page);
        return reference(item + "Page");
    }

    ObjectNode expand(JsonNode type) {
        if (type.isTextual()) {
            return fromShortForm(type.asText());
        }
        ObjectNode schema = named.objectNode();
        type.forEachEntry((key, value) -> {
            switch (key) {
                case "fields" -> addFields(schema, value);
                case "values" -> addWords(schema, value.propertyStream().map(Map.Entry::getKey));
                case "items", "additionalProperties" -> schema.set(key, value.isBoolean() ? value : expand(value));
                case "oneOf", "anyOf" ->
                    schema.putArray(key)
                            .addAll(value.valueStream().map(this::expand).toList());
                default -> schema.set(key, value);
            }
        });
        if (type.has("values")) {
            String meanings = type.get("values")
                    .propertyStream()
                    .map(word -> "- `%s`: %s"
                            .formatted(word.getKey(), word.getValue().asText()))
                    .collect(Collectors.joining("\n"));
            schema.put("description", (type.path("description").asText() + "\n\n" + meanings).strip());
        }
        return schema;
    }

    private void addFields(ObjectNode schema, JsonNode fields) {
        ObjectNode properties = schema.put("type", "object").putObject("properties");
        fields.forEachEntry((key, type) -> {
            properties.set(nameOf(key), expand(type));
            if (isRequired(key)) {
                schema.withArrayProperty("required").add(key);
            }
        });
    }

    private static ObjectNode addWords(ObjectNode schema, Stream<String> words) {
        words.forEach(schema.put("type", "string").putArray("enum")::add);
        return schema;
    }

    private ObjectNode fromShortForm(String text) {
        Matcher form = SHORT_FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException(quote(text) + " does not begin with a type");
        }
        ObjectNode schema = plain(form.group("name"));
        boolean isText = schema.path("type").asText().equals("string");
        if (form.group("least") != null) {
            schema.put(isText ? "minLength" : "minimum", new BigDecimal(form.group("least")));
        }
        if (form.group("most") != null) {
            schema.put(isText ? "maxLength" : "maximum", new BigDecimal(form.group("most")));
        }
        if (form.group("default") != null) {
            schema.set("default", literal(form.group("default"), schema));
        }
        if (form.group("list") != null) {
            schema = named.objectNode().put("type", "array").set("items", schema);
        }
        if (form.group("nullable") != null) {
            schema = orNull(schema);
        }
        return form.group("description") == null ? schema : schema.put("description", form.group("description"));
    }

    private ObjectNode plain(String name) {
        ObjectNode schema = named.objectNode();
        if (name.contains("|")) {
            return addWords(schema, Stream.of(name.split("\\|")));
        }
        return switch (name) {
            case "string", "number", "boolean" -> schema.put("type", name);
            case "integer" -> schema.put("type", name).put("format", "int64");
            case "object" -> schema.put("type", name).put("additionalProperties", true);
            case "time" -> schema.put("type", "string").put("format", "date-time");
            default -> reference(name);
        };
    }

    private static JsonNode literal(String text, ObjectNode schema) {
        return switch (schema.path("type").asText()) {
            case "integer", "number" -> new DecimalNode(new BigDecimal(text));
            case "boolean" -> BooleanNode.valueOf(Boolean.parseBoolean(text));
            default -> new TextNode(text);
        };
    }

    private ObjectNode orNull(ObjectNode schema) {
        if (schema.has("$ref")) {
            ObjectNode either = named.objectNode();
            either.putArray("anyOf").add(schema).addObject().put("type", "null");
            return either;
        }
        if (schema.get("enum") instanceof ArrayNode words) {
            words.addNull();
        }
        return schema.set("type", named.arrayNode().add(schema.get("type")).add("null"));
    }
}
