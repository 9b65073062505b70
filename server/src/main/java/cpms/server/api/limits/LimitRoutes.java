package cpms.server.api.limits;

import cpms.core.time.Timekeeper;
import cpms.server.meters.Meters;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Routes;
import cpms.server.web.Sites;
import java.util.Optional;

/** The paths of limits. */
public final class LimitRoutes {
    private LimitRoutes() {}

    public static void add(Routes routes, Node node, Meters meters, Timekeeper time) {
        Sites sites = new Sites(node);
        ProfileResource.ofSite(sites).addTo(routes, "/sites/:id/profile", "site {id}", time);
        ProfileResource.ofGroup(sites).addTo(routes, "/group/profile", "the group", time);
        addRestrictions(routes, "/sites/:id", "site {id}", Scope.ofSite(sites), time);
        addRestrictions(routes, "/group", "the group", Scope.ofGroup(sites), time);
        MeterResource meter = new MeterResource(sites, meters);
        routes.api("/sites/:id/meter").get(meter::get).done();
        routes.api("/sites/:id/meter/readings")
                .postUnaudited(Body.MAX_BYTES, meter::push)
                .done();
    }

    private static void addRestrictions(Routes routes, String path, String whose, Scope scope, Timekeeper time) {
        WeeklyResource weekly = new WeeklyResource(scope);
        routes.api(path + "/weekly")
                .versioned(request -> Optional.of(weekly.get(request)))
                .get(weekly::get)
                .audited("Set the weekly pattern of " + whose)
                .put(WeeklyResource.MAX_BYTES, weekly::put)
                .audited("Remove the weekly pattern of " + whose)
                .delete(weekly::delete)
                .done();
        CutsResource cuts = new CutsResource(scope, time);
        routes.api(path + "/cuts")
                .get(cuts::list)
                .audited("Cut the limit of " + whose)
                .post(Body.MAX_BYTES, cuts::add)
                .done();
        routes.api(path + "/cuts/:cut")
                .audited("Lift a cut of " + whose)
                .delete(cuts::lift)
                .done();
    }
}
