package cpms.server.console.sessions;

import cpms.server.console.frame.Pages;
import cpms.server.node.Node;

/** The paths of this section. */
public final class SessionPages {
    private SessionPages() {}

    public static void add(Pages pages, Node node) {
        pages.add("/sessions", request -> SessionsPage.of(request, node, pages));
        pages.add("/sessions/:id", request -> SessionPage.of(request, node, pages));
    }
}
