package cpms.server.api.events;

import cpms.server.node.Node;
import cpms.server.web.Routes;
import io.vertx.core.Vertx;

/** The path of the event stream. */
public final class EventRoutes {
    private EventRoutes() {}

    public static void add(Routes routes, Node node, Vertx vertx) {
        routes.api("/events")
                .getAtOnce(new Streams(node, vertx.getOrCreateContext()))
                .done();
    }
}
