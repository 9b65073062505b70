package cpms.server.http;

import cpms.core.time.Timekeeper;
import cpms.server.access.Access;
import cpms.server.api.access.AccessRoutes;
import cpms.server.api.alerts.AlertRoutes;
import cpms.server.api.chargers.ChargerRoutes;
import cpms.server.api.description.DescriptionRoutes;
import cpms.server.api.driver.DriverRoutes;
import cpms.server.api.events.EventRoutes;
import cpms.server.api.health.HealthRoutes;
import cpms.server.api.limits.LimitRoutes;
import cpms.server.api.operations.OperationRoutes;
import cpms.server.api.sessions.SessionRoutes;
import cpms.server.api.sites.SiteRoutes;
import cpms.server.api.tags.TagRoutes;
import cpms.server.console.Console;
import cpms.server.meters.Meters;
import cpms.server.node.Node;
import cpms.server.web.Auditor;
import cpms.server.web.Failures;
import cpms.server.web.Proxies;
import cpms.server.web.Routes;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;

/** Lists the parts that answer on the HTTP port. */
final class Wiring {
    private Wiring() {}

    static Router router(Vertx vertx, Node node, OpenRequests requests, Timekeeper time) {
        Router router = Router.router(vertx);
        router.route().handler(requests);
        Proxies proxies = new Proxies(node.settings().listen().proxies());
        Auditor auditor = new Auditor(node.audit(), proxies, vertx, time);
        Access access = Access.to(node, proxies, vertx, time);
        Routes routes = new Routes(vertx, router, access.guard(), auditor, time);
        Meters meters = Meters.start(vertx, node);
        AccessRoutes.add(routes, node, access);
        HealthRoutes.add(routes, node, vertx);
        SiteRoutes.add(routes, node);
        ChargerRoutes.add(routes, node);
        OperationRoutes.add(routes, node, time);
        SessionRoutes.add(routes, node);
        LimitRoutes.add(routes, node, meters, time);
        TagRoutes.add(routes, node, time);
        DriverRoutes.add(routes, node, time);
        AlertRoutes.add(routes, node);
        EventRoutes.add(routes, node, vertx);
        DescriptionRoutes.add(routes);
        Console.add(router, routes, node, meters, time);
        Failures.install(router);
        return router;
    }
}
