package cpms.server.console;

import cpms.core.time.Timekeeper;
import cpms.server.console.access.AccessPages;
import cpms.server.console.alerts.AlertPages;
import cpms.server.console.api.ApiPages;
import cpms.server.console.chargers.ChargerPages;
import cpms.server.console.driver.DriverPages;
import cpms.server.console.frame.Pages;
import cpms.server.console.group.GroupPages;
import cpms.server.console.limits.LimitPages;
import cpms.server.console.sessions.SessionPages;
import cpms.server.console.sites.SitePages;
import cpms.server.console.tags.TagPages;
import cpms.server.meters.Meters;
import cpms.server.node.Node;
import cpms.server.web.Routes;
import io.vertx.ext.web.Router;

/** Lists the console's sections. */
public final class Console {
    private Console() {}

    public static void add(Router router, Routes routes, Node node, Meters meters, Timekeeper time) {
        Pages pages = new Pages(routes, node, time);
        SitePages.add(pages, node);
        GroupPages.add(pages, node);
        DriverPages.add(pages, node);
        ChargerPages.add(pages, node);
        TagPages.add(pages, node);
        LimitPages.add(pages, node, meters);
        AccessPages.add(pages, node);
        SessionPages.add(pages, node);
        AlertPages.add(pages, node);
        ApiPages.add(pages);
        pages.finish(router);
    }
}
