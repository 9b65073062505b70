package cpms.server.console.tags;

import cpms.core.settings.SiteSettings;
import cpms.server.console.frame.Pages;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import java.util.List;

/** The paths of this section. */
public final class TagPages {
    private TagPages() {}

    public static void add(Pages pages, Node node) {
        pages.add("/tags", request -> {
            node.tags().refresh();
            List<SiteSettings> sites =
                    node.sites().stream().map(SiteHost::settings).toList();
            return TagsPage.of(
                    node.tags().newestFirst(), sites, pages.timesIn(sites.get(0).zone()), request);
        });
    }
}
