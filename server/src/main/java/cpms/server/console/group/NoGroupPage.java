package cpms.server.console.group;

import cpms.server.console.frame.View;

/** In place of the group, where every site stands alone. */
public record NoGroupPage() implements View {}
