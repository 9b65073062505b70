package cpms.server.node;

/** Why a site is not running, in words that anyone may read. The log has the details. */
public enum Outage {
    DATABASE_AWAY("its database cannot be reached or takes no writes", "see that PostgreSQL is running"),
    DISK_FULL("the disk of its database is full", "free some space on that disk"),
    FAULT("it has failed", "read the log of cpms");

    private final String cause;
    private final String cure;

    Outage(String cause, String cure) {
        this.cause = cause;
        this.cure = cure;
    }

    public String cause() {
        return cause;
    }

    public String cure() {
        return cure;
    }
}
