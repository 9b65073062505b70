package cpms.server.api.operations;

import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import cpms.server.web.Role;
import cpms.server.web.Routes;
import cpms.server.web.Sites;

/** The paths that call a charger, and the list of its reservations. */
public final class OperationRoutes {
    private OperationRoutes() {}

    /** Who may ask for an operation. What is no operation, such as a raw call, is for admins. */
    public static Role roleFor(String operation) {
        return OperationsResource.roleFor(operation);
    }

    public static void add(Routes routes, Node node, Timekeeper time) {
        ReservationsResource reservations = new ReservationsResource(node.history(), new Sites(node), time);
        OperationsResource operations = new OperationsResource(node, time, reservations);
        routes.api("/chargers/:id/operations/:name")
                .audited("Run {name} on charger {id}")
                .postAndAwait(OperationsResource.MAX_BYTES, operations::operate)
                .done();
        routes.api("/chargers/:id/calls")
                .needs(Role.ADMIN)
                .audited("Send a raw call to charger {id}")
                .postAndAwait(OperationsResource.MAX_BYTES, operations::call)
                .done();
        routes.api("/reservations").get(reservations::list).done();
    }
}
