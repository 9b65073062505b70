package cpms.server.console.sites;

import cpms.server.console.frame.Pages;
import cpms.server.node.Node;

/** The paths of this section. */
public final class SitePages {
    private SitePages() {}

    public static void add(Pages pages, Node node) {
        pages.add(
                "/",
                request -> new OverviewPage(
                        pages.timesIn(node.sites().get(0).settings().zone())));
    }
}
