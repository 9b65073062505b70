package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.console.frame.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The routes that share a tag. */
public record Subject(String title, Prose description, List<Endpoint> routes) {

    static List<Subject> allIn(JsonNode document, String origin) {
        List<Endpoint> routes = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        routes.add(new Endpoint(method.toUpperCase(Locale.ROOT), origin, path, operation))));
        return document.get("tags").valueStream().map(tag -> of(tag, routes)).toList();
    }

    public String address() {
        return "/api?subject=" + Markup.url(title.toLowerCase(Locale.ROOT));
    }

    private static Subject of(JsonNode tag, List<Endpoint> all) {
        JsonNode name = tag.get("name");
        return new Subject(
                name.asText(),
                Prose.of(tag),
                all.stream()
                        .filter(route -> route.operation().at("/tags/0").equals(name))
                        .toList());
    }
}
