package cpms.server.console.api;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.console.frame.View;
import cpms.server.web.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One subject's routes, and every schema that they lead to. */
public record SubjectPage(Subject subject, List<Shape> schemas) implements View {

    static SubjectPage of(String title, List<Subject> subjects, JsonNode document) {
        Subject subject = subjects.stream()
                .filter(each -> each.title().equalsIgnoreCase(title))
                .findAny()
                .orElseThrow(() -> new Problem(404, "the API has no subject " + quote(title) + "; choose one at /api"));
        Map<String, Shape> schemas = new LinkedHashMap<>();
        subject.routes().forEach(route -> gather(route.operation(), document, schemas));
        // Every route leads to this one, which is the least of what a reader has come for.
        Optional.ofNullable(schemas.remove("Problem")).ifPresent(problem -> schemas.put("Problem", problem));
        return new SubjectPage(subject, List.copyOf(schemas.values()));
    }

    private static void gather(JsonNode from, JsonNode document, Map<String, Shape> schemas) {
        for (String pointer : from.findValuesAsText("$ref")) {
            String name = Type.nameIn(pointer);
            JsonNode schema = document.at(pointer.substring(1));
            if (schemas.putIfAbsent(name, Shape.of(name, schema)) == null) {
                gather(schema, document, schemas);
            }
        }
    }
}
