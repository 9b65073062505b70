package cpms.server.api.chargers;

import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Role;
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
                .versioned(request -> node.registrar().find(request.id()).flatMap(ChargerValues::of))
                .get(chargers::get)
                .needs(Role.ADMIN)
                .audited("Add or change charger {id}")
                .put(Body.MAX_BYTES, registry::put)
                .audited("Remove charger {id}")
                .delete(registry::delete)
                .done();
        routes.api("/chargers/:id/trust")
                .versioned(chargers::trust)
                .needs(Role.ADMIN)
                .audited("Set the trust in charger {id}")
                .put(Body.MAX_BYTES, chargers::putTrust)
                .done();
        routes.api("/chargers/:id/password")
                .needs(Role.ADMIN)
                .audited("Give charger {id} a new password")
                .post(Body.MAX_BYTES, registry::rotatePassword)
                .done();
        routes.api("/unknown-chargers").get(registry::listUnknown).done();
        routes.api("/unknown-chargers/:id")
                .needs(Role.ADMIN)
                .audited("Dismiss unknown charger {id}")
                .delete(request -> node.strangers().dismiss(request.id()))
                .done();
        // A vendor's settings may hold secrets that we do not know as such, and these two show them as they came.
        routes.api("/messages")
                .needs(Role.OPERATOR)
                .get(new MessagesResource(node.messages(), sites)::list)
                .done();
        routes.api("/commands")
                .needs(Role.OPERATOR)
                .get(new CommandsResource(node.history(), sites)::list)
                .done();
        routes.api("/notices")
                .get(new NoticesResource(node.history(), sites)::list)
                .done();
    }
}
