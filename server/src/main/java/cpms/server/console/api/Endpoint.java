package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** One method of one path, as OpenAPI describes it. */
public record Endpoint(String method, String origin, String path, JsonNode operation) {

    /** One kind of body or answer. Only a file has an example here: that of JSON is in the call. */
    public record Content(String mediaType, Shape shape, String example) {}

    public record Answer(String status, Prose description, List<Content> contents) {
        public boolean isError() {
            return Integer.parseInt(status) >= 400;
        }
    }

    public String id() {
        return operation.get("operationId").asText();
    }

    public String summary() {
        return operation.get("summary").asText();
    }

    public Prose description() {
        return Prose.of(operation);
    }

    public String role() {
        return operation.get("x-role").asText();
    }

    /** The colour of the method. */
    public String tone() {
        return switch (method) {
            case "GET" -> "waiting";
            case "DELETE" -> "bad";
            default -> "good";
        };
    }

    public List<Shape.Field> parameters() {
        return operation
                .path("parameters")
                .valueStream()
                .map(Shape.Field::ofParameter)
                .toList();
    }

    public List<Content> bodies() {
        return contents(operation.path("requestBody"));
    }

    public List<Answer> answers() {
        return operation
                .get("responses")
                .propertyStream()
                .map(answer -> new Answer(answer.getKey(), Prose.of(answer.getValue()), contents(answer.getValue())))
                .toList();
    }

    public String curl() {
        return Curl.line(this);
    }

    private static List<Content> contents(JsonNode holder) {
        return holder.path("content")
                .propertyStream()
                .map(each -> new Content(
                        each.getKey(),
                        Shape.of("", each.getValue().get("schema")),
                        each.getValue().path("example").asText()))
                .toList();
    }
}
