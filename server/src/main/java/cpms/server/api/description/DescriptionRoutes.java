package cpms.server.api.description;

import cpms.server.web.Routes;
import io.vertx.core.http.HttpHeaders;

/** The path of the OpenAPI document. */
public final class DescriptionRoutes {
    private DescriptionRoutes() {}

    public static void add(Routes routes) {
        Description description = new Description();
        routes.api("/openapi.json")
                .getOnWorker(context -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                        .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"openapi.json\"")
                        .end(description.document().toPrettyString() + "\n"))
                .done();
    }
}
