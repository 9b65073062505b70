package cpms.server.console.frame;

/** A request that has failed, with the cause and the cure. */
public record ErrorPage(String title, String detail) implements View {}
