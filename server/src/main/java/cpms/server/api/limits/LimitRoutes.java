package cpms.server.api.limits;

import cpms.config.profiles.LimitProfiles;
import cpms.server.node.Node;
import cpms.server.web.Resource;
import cpms.server.web.Routes;
import cpms.server.web.Sites;

/** The paths of limits. */
public final class LimitRoutes {
    private LimitRoutes() {}

    public static void add(Routes routes, Node node) {
        Sites sites = new Sites(node);
        add(routes.api("/sites/:id/profile"), ProfileResource.ofSite(sites));
        add(routes.api("/group/profile"), ProfileResource.ofGroup(sites));
    }

    private static void add(Resource path, ProfileResource profile) {
        path.get(profile::get)
                .put(LimitProfiles.MAX_BYTES, profile::put)
                .delete(profile::delete)
                .done();
    }
}
