package cpms.server.console.limits;

import cpms.server.console.frame.Pages;
import cpms.server.meters.Meters;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Sites;
import org.jspecify.annotations.Nullable;

/** The paths of this section. */
public final class LimitPages {
    private LimitPages() {}

    public static void add(Pages pages, Node node, Meters meters) {
        pages.add("/limits", request -> page(pages, node, meters, request.parameter("site"), Reach.of(request)));
    }

    /** With no site named, it is the group's page, or else the first site's. */
    private static LimitsPage page(Pages pages, Node node, Meters meters, @Nullable String name, Reach reach) {
        Sites sites = new Sites(node);
        if (name == null && !node.members().isEmpty()) {
            SiteHost member = sites.members().get(0);
            return LimitsPage.ofGroup(
                    Sites.view(member), reach, pages.timesIn(member.settings().zone()));
        }
        SiteHost site = name == null ? Sites.withoutStandbys(node.sites()).get(0) : sites.named(name);
        return LimitsPage.ofSite(
                meters.of(site.settings().name()).orElse(null),
                Sites.view(site),
                node.members().contains(site),
                reach,
                pages.timesIn(site.settings().zone()));
    }
}
