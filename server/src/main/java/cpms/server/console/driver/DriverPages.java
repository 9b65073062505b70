package cpms.server.console.driver;

import cpms.server.api.driver.DriverLinks;
import cpms.server.console.frame.Pages;
import cpms.server.node.Node;
import cpms.server.web.Role;
import cpms.server.web.Sites;

/** The paths of this section. */
public final class DriverPages {
    private DriverPages() {}

    public static void add(Pages pages, Node node) {
        Sites sites = new Sites(node);
        DriverLinks links = new DriverLinks(node);
        pages.addOpen(DriverLinks.PAGE, request -> DriverPage.of(request, links, pages));
        pages.add(
                "/sites/:id/codes",
                Role.OPERATOR,
                request -> CodesPage.of(sites.named(request.id()), request, links, node.settings()));
    }
}
