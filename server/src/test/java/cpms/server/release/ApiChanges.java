package cpms.server.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds what a client that was written against one OpenAPI document could trip over in a later one. */
final class ApiChanges {
    private static final List<String> ROLES = List.of("anyone", "viewer", "operator", "admin");

    private final JsonNode released;
    private final JsonNode today;
    private final List<String> breaks = new ArrayList<>();

    /** A later API may take more in a request, and must promise no less in an answer. */
    private enum Part {
        REQUEST,
        ANSWER
    }

    private ApiChanges(JsonNode released, JsonNode today) {
        this.released = released;
        this.today = today;
    }

    static List<String> breaking(JsonNode released, JsonNode today) {
        ApiChanges changes = new ApiChanges(released, today);
        released.required("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> changes.compareOperation(
                        method + " " + path,
                        operation,
                        today.path("paths").path(path).path(method))));
        // An event is named by no operation's schema, and a generated client has a class for each of these.
        released.at("/components/schemas")
                .fieldNames()
                .forEachRemaining(name -> changes.isKept("schema " + name, today.at("/components/schemas/" + name)));
        String events = "/components/schemas/Events";
        changes.compareSchema("events", Part.ANSWER, released.requiredAt(events), today.at(events));
        return changes.breaks;
    }

    private void compareOperation(String where, JsonNode old, JsonNode now) {
        if (!isKept(where, now)) {
            return;
        }
        require(old.path("operationId").equals(now.path("operationId")), where, "has another operationId");
        require(rank(now) <= rank(old), where, "needs a higher role");
        for (JsonNode parameter : old.path("parameters")) {
            String name = where + " " + parameter.get("name").asText();
            compareSchema(
                    name,
                    Part.REQUEST,
                    parameter.path("schema"),
                    match(parameter, now).path("schema"));
        }
        for (JsonNode parameter : now.path("parameters")) {
            requireNoNewDuty(where + " " + parameter.get("name").asText(), match(parameter, old), parameter);
        }
        requireNoNewDuty(where + " body", old.path("requestBody"), now.path("requestBody"));
        compareContent(where + " body", Part.REQUEST, old.path("requestBody"), now.path("requestBody"));
        old.path("responses").forEachEntry((status, answer) -> {
            JsonNode kept = now.path("responses").path(status);
            if (isKept(where + " " + status, kept)) {
                compareContent(where + " " + status, Part.ANSWER, answer, kept);
            }
        });
    }

    private void compareContent(String where, Part part, JsonNode old, JsonNode now) {
        old.path("content").forEachEntry((type, content) -> {
            JsonNode kept = now.path("content").path(type);
            if (isKept(where + " " + type, kept) && content.has("schema")) {
                compareSchema(where + " ", part, content.get("schema"), kept.path("schema"));
            }
        });
    }

    private void compareSchema(String where, Part part, JsonNode oldSchema, JsonNode newSchema) {
        if (!isKept(where, newSchema)) {
            return;
        }
        List<JsonNode> olds = forms(released, oldSchema);
        List<JsonNode> news = forms(today, newSchema);
        Set<String> oldTypes = values(olds, "type");
        Set<String> newTypes = values(news, "type");
        require(
                part == Part.REQUEST ? covers(newTypes, oldTypes) : covers(oldTypes, newTypes),
                where,
                "was " + oldTypes + " and is " + newTypes);
        for (JsonNode old : olds) {
            Set<String> types = values(List.of(old), "type");
            news.stream()
                    .filter(now -> values(List.of(now), "type").stream().anyMatch(types::contains))
                    .findFirst()
                    .ifPresent(now -> compareForm(where, part, old, now));
        }
    }

    private void compareForm(String where, Part part, JsonNode old, JsonNode now) {
        Set<String> oldChoices = values(List.of(old), "enum");
        Set<String> newChoices = values(List.of(now), "enum");
        require(newChoices.isEmpty() || newChoices.containsAll(oldChoices), where, "lacks one of " + oldChoices);
        Set<String> oldRequired = values(List.of(old), "required");
        Set<String> newRequired = values(List.of(now), "required");
        if (part == Part.REQUEST) {
            require(oldRequired.containsAll(newRequired), where, "requires more than " + oldRequired);
            String oldDefault = old.path("default").toString();
            require(
                    oldDefault.isEmpty()
                            || oldDefault.equals(now.path("default").toString()),
                    where,
                    "has another default");
            compareBounds(where, old, now);
        } else {
            require(newRequired.containsAll(oldRequired), where, "may leave out one of " + oldRequired);
        }
        old.path("properties")
                .forEachEntry((name, field) -> compareSchema(
                        where + "/" + name, part, field, now.path("properties").path(name)));
        for (String inner : List.of("items", "additionalProperties")) {
            if (old.path(inner).isObject()) {
                compareSchema(where + "[]", part, old.get(inner), now.path(inner));
            }
        }
    }

    /** Only stated bounds are compared, since a bound that a later document adds may have held unstated. */
    private void compareBounds(String where, JsonNode old, JsonNode now) {
        for (String bound : List.of("minimum", "maximum", "minItems", "maxItems", "minLength", "maxLength")) {
            if (old.has(bound) && now.has(bound)) {
                double rise = now.get(bound).asDouble() - old.get(bound).asDouble();
                require(bound.startsWith("min") ? rise <= 0 : rise >= 0, where, "has a tighter " + bound);
            }
        }
    }

    private void requireNoNewDuty(String where, JsonNode old, JsonNode now) {
        require(old.path("required").asBoolean() || !now.path("required").asBoolean(), where, "has become required");
    }

    private boolean isKept(String where, JsonNode now) {
        require(!now.isMissingNode(), where, "is gone");
        return !now.isMissingNode();
    }

    private void require(boolean holds, String where, String otherwise) {
        if (!holds) {
            breaks.add(where + " " + otherwise);
        }
    }

    /** The forms that a value may take, with references followed. */
    private static List<JsonNode> forms(JsonNode document, JsonNode schema) {
        if (schema.has("$ref")) {
            return forms(
                    document, document.requiredAt(schema.get("$ref").asText().substring(1)));
        }
        return schema.has("anyOf")
                ? schema.get("anyOf")
                        .valueStream()
                        .flatMap(form -> forms(document, form).stream())
                        .toList()
                : List.of(schema);
    }

    /** No type at all means any type. */
    private static boolean covers(Set<String> wide, Set<String> narrow) {
        Set<String> allowed = new HashSet<>(wide);
        if (wide.contains("number")) {
            allowed.add("integer");
        }
        return wide.isEmpty() || (!narrow.isEmpty() && allowed.containsAll(narrow));
    }

    private static Set<String> values(List<JsonNode> schemas, String keyword) {
        Set<String> values = new TreeSet<>();
        for (JsonNode schema : schemas) {
            if (schema.path(keyword).isTextual()) {
                values.add(schema.get(keyword).asText());
            }
            schema.path(keyword).forEach(value -> values.add(value.asText()));
        }
        return values;
    }

    private static JsonNode match(JsonNode parameter, JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(other -> other.get("name").equals(parameter.get("name"))
                        && other.get("in").equals(parameter.get("in")))
                .findFirst()
                .orElse(Release.JSON.missingNode());
    }

    private static int rank(JsonNode operation) {
        return ROLES.indexOf(operation.path("x-role").asText());
    }
}
