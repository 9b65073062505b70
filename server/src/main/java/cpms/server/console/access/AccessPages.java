package cpms.server.console.access;

import cpms.server.api.access.AuditResource;
import cpms.server.console.frame.Pages;
import cpms.server.node.Node;
import cpms.server.web.Role;
import java.time.ZoneId;

/** The paths of this section. */
public final class AccessPages {
    private AccessPages() {}

    public static void add(Pages pages, Node node) {
        ZoneId zone = node.sites().get(0).settings().zone();
        AuditResource audit = new AuditResource(node.audit(), zone);
        pages.addOpen("/login", request -> LoginPage.of(request, node.users()));
        pages.add("/account", request -> AccountPage.of(request, node.users()));
        pages.add(
                "/access",
                Role.ADMIN,
                request -> new AccessPage(node.users().all(), node.tokens().all(), pages.timesIn(zone)));
        pages.add("/audit", Role.ADMIN, request -> AuditPage.of(request, audit.find(request), pages.timesIn(zone)));
    }
}
