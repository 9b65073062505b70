package cpms.server.api.sites;

import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Role;
import cpms.server.web.Routes;
import cpms.server.web.Sites;

/** The paths of sites and their group. */
public final class SiteRoutes {
    private SiteRoutes() {}

    public static void add(Routes routes, Node node) {
        GroupResource group = new GroupResource(node, new Sites(node));
        routes.api("/sites").get(new SitesResource(node)::list).done();
        routes.api("/group").get(request -> group.get()).done();
        routes.api("/group/members/:id/confirmation")
                .needs(Role.ADMIN)
                .audited("Confirm the group's settings for member {id}")
                .put(Body.MAX_BYTES, group::confirm)
                .done();
    }
}
