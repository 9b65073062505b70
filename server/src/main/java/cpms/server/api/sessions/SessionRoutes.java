package cpms.server.api.sessions;

import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Routes;
import cpms.server.web.Sites;

/** The paths of sessions. */
public final class SessionRoutes {
    private SessionRoutes() {}

    public static void add(Routes routes, Node node) {
        Sites sites = new Sites(node);
        SessionsResource sessions = new SessionsResource(node, sites);
        routes.api("/sessions").get(sessions::list).done();
        routes.api("/sessions.csv").getAtOnce(new SessionsCsv(node, sites)).done();
        routes.api("/sessions/:id").versioned(sessions::need).get(sessions::get).done();
        routes.api("/sessions/:id/need")
                .versioned(sessions::need)
                .audited("Set the need of session {id}")
                .put(Body.MAX_BYTES, sessions::putNeed)
                .done();
        routes.api("/sessions/:id/readings").get(sessions::readings).done();
    }
}
