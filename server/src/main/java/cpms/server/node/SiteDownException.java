package cpms.server.node;

/** A site cannot take a request now, because it could not store something and is starting again from its database. */
public final class SiteDownException extends RuntimeException {
    SiteDownException(String site) {
        super("site " + site + " is waiting for its database; try again in a few seconds");
    }
}
