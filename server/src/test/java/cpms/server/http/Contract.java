package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.server.api.description.Description;
import io.vertx.core.json.Json;
import io.vertx.core.json.JsonObject;
import io.vertx.json.schema.Draft;
import io.vertx.json.schema.JsonSchema;
import io.vertx.json.schema.JsonSchemaOptions;
import io.vertx.json.schema.OutputFormat;
import io.vertx.json.schema.OutputUnit;
import io.vertx.json.schema.SchemaRepository;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Holds the API's answers against its OpenAPI document. Here, unlike there, an object may have no other fields. */
final class Contract {
    static final JsonNode DOCUMENT = new Description().document();

    private static final String BASE = "https://cpms.invalid/";
    private static final SchemaRepository SCHEMAS = schemas();

    private Contract() {}

    /** An answer to a path or a method that is not described is left to {@link DescriptionTest}. */
    static void check(HttpResponse<String> answer) {
        String method = answer.request().method();
        String path = answer.uri().getRawPath();
        DOCUMENT.get("paths")
                .propertyStream()
                .filter(described -> path.matches(described.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .min(Comparator.comparingLong(described ->
                        described.getKey().chars().filter(c -> c == '{').count()))
                .map(described -> described.getValue().get(method.toLowerCase(Locale.ROOT)))
                .ifPresent(operation -> check(operation, answer, method + " " + path + " " + answer.statusCode()));
    }

    /** What is wrong with the JSON, which is nothing if it fits. */
    static List<String> faults(JsonNode schema, String json) {
        JsonNode strict = closed(JsonNodeFactory.instance.objectNode().set("schema", schema.deepCopy()));
        OutputUnit result = SCHEMAS.validator(JsonSchema.of(new JsonObject(relocated(strict.get("schema")))))
                .validate(Json.decodeValue(json));
        return result.getValid()
                ? List.of()
                : result.getErrors().stream()
                        .map(error -> error.getInstanceLocation() + ": " + error.getError())
                        .toList();
    }

    private static void check(JsonNode operation, HttpResponse<String> answer, String what) {
        JsonNode response = operation.get("responses").path(String.valueOf(answer.statusCode()));
        assertThat(response.isObject())
                .as("the description has the status of %s", what)
                .isTrue();
        if (answer.statusCode() < 300 && answer.uri().getRawQuery() != null) {
            assertThat(operation.path("parameters").findValuesAsText("name"))
                    .as("the described parameters of %s", what)
                    .containsAll(Stream.of(answer.uri().getRawQuery().split("&"))
                            .map(parameter -> parameter.split("=", 2)[0])
                            .toList());
        }
        if (answer.body().isEmpty()) {
            return;
        }
        String type = answer.headers().firstValue("Content-Type").orElse("").split(";", 2)[0];
        assertThat(response.path("content").has(type))
                .as("the description has %s for %s", type, what)
                .isTrue();
        if (type.endsWith("json")) {
            assertThat(faults(response.get("content").get(type).get("schema"), answer.body()))
                    .as("where %s differs from its description", what)
                    .isEmpty();
        }
    }

    private static SchemaRepository schemas() {
        SchemaRepository repository = SchemaRepository.create(new JsonSchemaOptions()
                .setDraft(Draft.DRAFT202012)
                .setBaseUri(BASE)
                .setOutputFormat(OutputFormat.Basic));
        closed(DOCUMENT.at("/components/schemas").deepCopy())
                .forEachEntry((name, schema) ->
                        repository.dereference(BASE + name, JsonSchema.of(new JsonObject(relocated(schema)))));
        return repository;
    }

    private static JsonNode closed(JsonNode schemas) {
        if (schemas instanceof ObjectNode schema && schema.has("properties") && !schema.has("additionalProperties")) {
            schema.put("additionalProperties", false);
        }
        schemas.forEach(Contract::closed);
        return schemas;
    }

    private static String relocated(JsonNode schema) {
        return schema.toString().replace("#/components/schemas/", BASE);
    }
}
