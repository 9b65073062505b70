package cpms.server.api.chargers;

import cpms.db.OperationHistory;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Routes;
import cpms.server.web.Sites;

/** The paths of chargers and their logs. */
public final class ChargerRoutes {
    private ChargerRoutes() {}

    public static void add(Routes routes, Node node) {
        Sites sites = new Sites(node);
        ChargersResource chargers = new ChargersResource(node, sites);
        RegistryResource registry = new RegistryResource(node, sites);
        routes.api("/chargers").get(chargers::list).done();
        routes.api("/chargers/:id")
                .get(chargers::get)
                .put(Body.MAX_BYTES, registry::put)
                .delete(registry::delete)
                .done();
        routes.api("/chargers/:id/trust")
                .put(Body.MAX_BYTES, chargers::putTrust)
                .done();
        routes.api("/chargers/:id/password")
                .post(Body.MAX_BYTES, registry::rotatePassword)
                .done();
        routes.api("/unknown-chargers").get(registry::listUnknown).done();
        routes.api("/messages")
                .get(new MessagesResource(node.messages(), sites)::list)
                .done();
        routes.api("/commands")
                .get(new CommandsResource(node.history(), sites)::list)
                .done();
        routes.api("/notices")
                .get(new NoticesResource(new OperationHistory(node.history()), sites)::list)
                .done();
    }
}
