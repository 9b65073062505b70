package cpms.server.console.frame;

import static cpms.config.InputException.quote;

import cpms.server.web.Problem;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Serves the styles, scripts and icons in the jar. A browser keeps them, and asks each time whether they have changed. */
final class Assets implements Handler<RoutingContext> {
    private static final String OURS = "/cpms/server/console/assets/";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> BORROWED =
            Map.of("uplot.js", UPLOT + "uPlot.esm.js", "uplot.css", UPLOT + "uPlot.min.css");
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css; charset=utf-8", "js", "text/javascript; charset=utf-8", "svg", "image/svg+xml");

    private record Asset(String type, String tag, Buffer content) {}

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

    @Override
    public void handle(RoutingContext context) {
        Asset asset = loaded.computeIfAbsent(context.pathParam("name"), Assets::load);
        context.response()
                .putHeader(HttpHeaders.ETAG, asset.tag())
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                .putHeader("X-Content-Type-Options", "nosniff");
        if (asset.tag().equals(context.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
            context.response().setStatusCode(304).end();
        } else {
            context.response().putHeader(HttpHeaders.CONTENT_TYPE, asset.type()).end(asset.content());
        }
    }

    private static Asset load(String name) {
        String type = TYPES.get(name.replaceFirst("^[a-z-]+\\.", ""));
        try (InputStream file =
                type == null ? null : Assets.class.getResourceAsStream(BORROWED.getOrDefault(name, OURS + name))) {
            if (type == null || file == null) {
                throw new Problem(404, "the console has no file " + quote(name));
            }
            byte[] content = file.readAllBytes();
            return new Asset(type, "\"%x\"".formatted(Arrays.hashCode(content)), Buffer.buffer(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
