package cpms.server.api.description;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** The OpenAPI document, put together from {@code index.yaml} and the subjects that it lists. */
public final class Description {
    private @Nullable ObjectNode document;

    /** It is read when it is first asked for, which most processes never are. The caller must not change it. */
    public synchronized JsonNode document() {
        if (document == null) {
            document = assemble();
        }
        return document;
    }

    private static ObjectNode assemble() {
        JsonNode index = read("index");
        ObjectNode document = JsonNodeFactory.instance.objectNode().put("openapi", "3.1.0");
        document.set("info", index.required("info"));
        document.putArray("servers").addObject().put("url", "/");
        ArrayNode tags = document.putArray("tags");
        ObjectNode paths = document.putObject("paths");
        ObjectNode components = document.putObject("components");
        components.set("securitySchemes", index.required("securitySchemes"));
        Schemas schemas = new Schemas(components.putObject("schemas"));
        index.required("schemas").forEachEntry(schemas::define);
        Operations routes = new Operations(paths, index, schemas);
        for (JsonNode name : index.required("subjects")) {
            JsonNode subject = read(name.asText());
            try {
                tags.addObject()
                        .put("name", subject.required("title").asText())
                        .set("description", subject.required("description"));
                subject.path("schemas").forEachEntry(schemas::define);
                subject.required("routes").forEachEntry((line, route) -> routes.add(line, route, subject));
            } catch (IllegalArgumentException e) {
                throw new IllegalStateException(name.asText() + ".yaml: " + e.getMessage(), e);
            }
        }
        return document;
    }

    private static JsonNode read(String name) {
        LoaderOptions options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        String file = name + ".yaml";
        try (InputStream in = requireNonNull(Description.class.getResourceAsStream(file), file)) {
            return new JsonMapper().valueToTree(new Yaml(new SafeConstructor(options)).load(in));
        } catch (IOException | YAMLException e) {
            throw new IllegalStateException(file + ": " + e.getMessage(), e);
        }
    }
}
