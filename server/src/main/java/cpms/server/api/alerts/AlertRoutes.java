package cpms.server.api.alerts;

import cpms.server.node.Node;
import cpms.server.web.Routes;
import cpms.server.web.Sites;

/** The path of alerts. */
public final class AlertRoutes {
    private AlertRoutes() {}

    public static void add(Routes routes, Node node) {
        routes.api("/alerts")
                .get(new AlertsResource(node.history(), new Sites(node))::list)
                .done();
    }
}
