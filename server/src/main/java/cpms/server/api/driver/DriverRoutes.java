package cpms.server.api.driver;

import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Role;
import cpms.server.web.Routes;
import cpms.server.web.Sites;
import java.util.Optional;

/** The paths of the outlets' links, and the one that a link opens. */
public final class DriverRoutes {
    private DriverRoutes() {}

    public static void add(Routes routes, Node node, Timekeeper time) {
        DriverLinks links = new DriverLinks(node);
        LinkResource link = new LinkResource(links, new Sites(node));
        routes.api("/chargers/:id/outlets/:outlet/link")
                .needs(Role.OPERATOR)
                .versioned(
                        request -> Optional.of(LinkValues.of(link.get(request).url())))
                .get(link::get)
                .audited("Renew the driver's link of outlet {id}/{outlet}")
                .post(Body.MAX_BYTES, link::renew)
                .done();
        // Outside the API, all of which needs a token, so that a proxy can open /drive to the world and nothing else.
        routes.open(DriverLinks.PAGE + "/need")
                .audited("State a need")
                .put(Body.MAX_BYTES, new NeedResource(links, routes.edits(), time)::put)
                .done();
    }
}
