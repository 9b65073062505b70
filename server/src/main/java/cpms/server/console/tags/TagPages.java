package cpms.server.console.tags;

import cpms.server.console.frame.Pages;

import cpms.server.node.Node;

import java.util.List;

import cpms.core.settings.SiteSettings;

import cpms.server.node.SiteHost;

/** The paths of this section. */
public final class TagPages {
    private TagPages() {}

    public static void add(Pages pages, Node node) {
        pages.add("/tags", request -> {
            node.tags().refresh();
            List<SiteSettings> sites = node.sites().stream().map(SiteHost::settings).toList();
            return TagsPage.of(node.tags().newestFirst(), sites, pages.timesIn(sites.get(0).zone()), request);
        });
    }
}
