package cpms.server.console.group;

import cpms.server.console.frame.Pages;
import cpms.server.node.Node;

/** The paths of this section. */
public final class GroupPages {
    private GroupPages() {}

    public static void add(Pages pages, Node node) {
        pages.add("/group", request -> node.members().isEmpty() ? new NoGroupPage() : GroupPage.of(node, pages));
    }
}
