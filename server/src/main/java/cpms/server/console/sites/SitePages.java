package cpms.server.console.sites;

import cpms.server.console.frame.Pages;
import cpms.server.node.Node;
import cpms.server.web.Sites;

/** The paths of this section. */
public final class SitePages {
    private SitePages() {}

    public static void add(Pages pages, Node node) {
        Sites sites = new Sites(node);
        pages.add("/", request -> OverviewPage.of(node, pages));
        pages.add("/sites/:id", request -> SitePage.of(sites.named(request.id()), request, node.power(), pages));
    }
}
