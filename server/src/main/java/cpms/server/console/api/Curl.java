package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a call of a route for a POSIX shell. What the reader has to fill in is in capitals. */
final class Curl {
    private static final String JSON = "application/json";

    private Curl() {}

    static String line(Endpoint route) {
        JsonNode operation = route.operation();
        String path = Pattern.compile("\\{(\\w+)}").matcher(route.path()).replaceAll(name -> blank(name.group(1)));
        String query = required(operation, "query")
                .map(name -> name + "=" + blank(name))
                .collect(Collectors.joining("&"));
        List<String> parts = new ArrayList<>();
        parts.add("curl " + mode(route) + quoted(route.origin() + path + (query.isEmpty() ? "" : "?" + query)));
        if (!operation.get("security").isEmpty()) {
            parts.add("-H \"Authorization: Bearer $CPMS_TOKEN\"");
        }
        required(operation, "header").forEach(name -> parts.add("-H " + quoted(name + ": VALUE")));
        operation.at("/requestBody/content").propertyStream().findFirst().ifPresent(body -> {
            parts.add("-H " + quoted("Content-Type: " + body.getKey()));
            parts.add(
                    body.getKey().equals(JSON)
                            ? "--data " + quoted(body.getValue().get("example").toString())
                            : "--data-binary @FILE");
        });
        return String.join(" \\\n  ", parts);
    }

    private static String mode(Endpoint route) {
        if (route.operation().at("/responses/200/content").has("text/event-stream")) {
            return "--no-buffer ";
        }
        return route.method().equals("GET") ? "" : "-X " + route.method() + " ";
    }

    private static Stream<String> required(JsonNode operation, String place) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.get("in").asText().equals(place)
                        && parameter.get("required").asBoolean())
                .map(parameter -> parameter.get("name").asText());
    }

    private static String blank(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
