package cpms.server.console.alerts;

import cpms.server.console.frame.Pages;
import cpms.server.node.Node;

/** The path of this section. */
public final class AlertPages {
    private AlertPages() {}

    public static void add(Pages pages, Node node) {
        pages.add("/alerts", request -> AlertsPage.of(request, node, pages));
    }
}
