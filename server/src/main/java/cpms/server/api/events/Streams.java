package cpms.server.api.events;

import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import io.vertx.core.Context;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code /events}: the streams that are open. Its state belongs to the API's event loop. */
final class Streams implements Handler<RoutingContext> {
    /** A quarter of the API's connections. */
    private static final int MAX_STREAMS = 64;

    private static final long HEARTBEAT_MILLIS = 15_000;

    private final Node node;
    private final Context loop;
    private final Map<SiteHost, Feed> feeds = new HashMap<>();
    private int open;

    Streams(Node node, Context loop) {
        this.node = node;
        this.loop = loop;
    }

    @Override
    public void handle(RoutingContext context) {
        String name = new Request(context).parameter("site");
        List<SiteHost> sites = name == null ? node.sites() : List.of(new Sites(node).named(name));
        if (context.request().method().equals(HttpMethod.HEAD)) {
            Listener.withHeaders(context.response()).end();
        } else {
            loop.runOnContext(nothing -> begin(context, sites));
        }
    }

    private void begin(RoutingContext context, List<SiteHost> sites) {
        if (context.response().closed()) {
            return;
        }
        if (open == MAX_STREAMS) {
            context.fail(
                    new Problem(
                            429,
                            MAX_STREAMS
                                    + " event streams are open, which is the most; close one, or share one among your programs"));
            return;
        }
        open++;
        Listener listener = new Listener(context.request());
        long heartbeat = loop.owner().setPeriodic(HEARTBEAT_MILLIS, timer -> listener.beat());
        context.addEndHandler(ended -> loop.runOnContext(nothing -> {
            open--;
            loop.owner().cancelTimer(heartbeat);
            sites.forEach(site -> feeds.computeIfPresent(site, (key, feed) -> feed.leave(listener) ? null : feed));
        }));
        listener.beat();
        sites.forEach(site -> feeds.compute(
                site, (key, feed) -> feed == null ? new Feed(site, loop, listener) : feed.join(listener)));
    }
}
