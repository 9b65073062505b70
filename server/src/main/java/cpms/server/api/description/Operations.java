package cpms.server.api.description;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.server.web.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes routes out as OpenAPI's operations, with the parameters and the problems that they have in common. */
final class Operations {
    private static final Set<String> KEYS = Set.of(
            "id",
            "root",
            "role",
            "summary",
            "description",
            "path",
            "query",
            "header",
            "versioned",
            "body",
            "example",
            "files",
            "answers");
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");
    private static final Pattern PAGE = Pattern.compile("Page<(\\w+)>");
    private static final Pattern MEDIA_TYPE = Pattern.compile("([a-z]+/\\S+)\\s+(.+)", Pattern.DOTALL);
    private static final String JSON = "application/json";

    private final ObjectNode paths;
    private final JsonNode index;
    private final Schemas schemas;

    Operations(ObjectNode paths, JsonNode index, Schemas schemas) {
        this.paths = paths;
        this.index = index;
        this.schemas = schemas;
    }

    /** The line is a method and a path. */
    void add(String line, JsonNode route, JsonNode subject) {
        route.forEachEntry((key, value) -> {
            if (!KEYS.contains(key)) {
                throw new IllegalArgumentException(line + " takes no key " + quote(key));
            }
        });
        String[] words = line.split(" ", 2);
        String path = route.path("root").asBoolean() ? words[1] : Routes.API + words[1];
        ObjectNode operation = paths.withObjectProperty(path).putObject(words[0].toLowerCase(Locale.ROOT));
        operation.set("operationId", route.required("id"));
        operation.putArray("tags").add(subject.required("title"));
        operation.set("summary", route.required("summary"));
        if (route.has("description")) {
            operation.set("description", route.get("description"));
        }
        operation.set("x-role", route.required("role"));
        ArrayNode security = operation.putArray("security");
        if (isGuarded(route)) {
            security.addObject().putArray("token");
        }
        addParameters(operation, path, route, subject);
        if (hasBody(route)) {
            addBody(operation.putObject("requestBody").put("required", true).putObject("content"), route);
        }
        addAnswers(operation.putObject("responses"), route);
    }

    private void addParameters(ObjectNode operation, String path, JsonNode route, JsonNode subject) {
        PARAMETER.matcher(path).results().map(found -> found.group(1)).forEach(name -> {
            JsonNode described = route.path("path").has(name) ? route : subject;
            addParameter(operation, "path", name, described.required("path").required(name));
        });
        for (String place : List.of("query", "header")) {
            route.path(place).forEachEntry((key, type) -> addParameter(operation, place, key, type));
        }
        if (isEdit(route)) {
            index.required("versions").forEachEntry((key, type) -> addParameter(operation, "header", key, type));
        }
        if (PAGE.matcher(route.at("/answers/200").asText()).matches()) {
            index.required("paging").forEachEntry((key, type) -> addParameter(operation, "query", key, type));
        }
    }

    private void addParameter(ObjectNode operation, String place, String key, JsonNode type) {
        ObjectNode schema = schemas.expand(type);
        ObjectNode parameter = operation
                .withArrayProperty("parameters")
                .addObject()
                .put("name", Schemas.nameOf(key))
                .put("in", place)
                .put("required", Schemas.isRequired(key));
        if (schema.has("description")) {
            parameter.set("description", schema.remove("description"));
        }
        parameter.set("schema", schema);
    }

    private void addBody(ObjectNode content, JsonNode route) {
        if (route.has("body")) {
            ObjectNode json = content.putObject(JSON);
            json.set("schema", schemas.expand(route.get("body")));
            json.set("example", route.required("example"));
        }
        route.path("files").forEachEntry((type, example) -> {
            ObjectNode file = addFile(content, type);
            if (!example.isNull()) {
                file.set("example", example);
            }
        });
    }

    private static ObjectNode addFile(ObjectNode content, String mediaType) {
        ObjectNode file = content.putObject(mediaType);
        ObjectNode schema = file.putObject("schema").put("type", "string");
        if (!mediaType.startsWith("text/")) {
            schema.put("format", "binary");
        }
        return file;
    }

    private void addAnswers(ObjectNode responses, JsonNode route) {
        Map<String, JsonNode> answers = new TreeMap<>();
        usualProblems(route)
                .forEach(
                        status -> answers.put(status, index.required("problems").required(status)));
        route.required("answers").forEachEntry(answers::put);
        answers.forEach((status, answer) -> {
            ObjectNode response = responses.putObject(status).put("description", answer.asText());
            if (Integer.parseInt(status) >= 400) {
                response.putObject("content")
                        .putObject("application/problem+json")
                        .set("schema", schemas.reference("Problem"));
            } else if (status.startsWith("2") && !status.equals("204")) {
                addResult(response, answer);
            }
        });
    }

    private static List<String> usualProblems(JsonNode route) {
        List<String> statuses = new ArrayList<>();
        if (isGuarded(route)) {
            statuses.addAll(List.of("400", "401", "403", "503"));
        }
        if (hasBody(route)) {
            statuses.addAll(List.of("400", "413", "415", "503"));
        }
        if (isEdit(route)) {
            statuses.add("412");
        }
        return statuses;
    }

    private void addResult(ObjectNode response, JsonNode answer) {
        ObjectNode content = response.putObject("content");
        Matcher file = MEDIA_TYPE.matcher(answer.asText());
        if (file.matches()) {
            response.put("description", file.group(2));
            ObjectNode schema = addFile(content, file.group(1)).withObjectProperty("schema");
            if (file.group(1).equals("text/event-stream")) {
                // OpenAPI 3.1 has no words of its own for the items of a stream.
                schema.set("x-events", schemas.reference("Events"));
            }
            return;
        }
        Matcher page = PAGE.matcher(answer.asText());
        ObjectNode schema = page.matches() ? schemas.pageOf(page.group(1)) : schemas.expand(answer);
        response.put("description", schema.path("description").asText("OK"));
        content.putObject(JSON).set("schema", schema.without("description"));
    }

    private static boolean isGuarded(JsonNode route) {
        return !route.required("role").asText().equals("anyone");
    }

    private static boolean isEdit(JsonNode route) {
        return route.path("versioned").asBoolean();
    }

    private static boolean hasBody(JsonNode route) {
        return route.has("body") || route.has("files");
    }
}
