package cpms.server.node;

/** A site cannot take a request now: it is waiting for its database, or another process runs it. */
public final class SiteDownException extends RuntimeException {
    SiteDownException(String site, boolean standby, Outage outage) {
        super(
                standby
                        ? "this process stands by for site " + site + "; ask the process that runs it"
                        : outage == Outage.DATABASE_AWAY
                                ? "site " + site + " is waiting for its database; try again in a few seconds"
                                : "site " + site + " is not running, because " + outage.cause() + "; " + outage.cure());
    }
}
