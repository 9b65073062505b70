package cpms.db.ownership;

import cpms.db.sql.StorageException;

/** This process's right to run one site, from when it took the site until it loses it. Thread-safe. */
public final class Lease {
    private final String site;
    private final long fence;
    private final Term term;

    Lease(String site, long fence, Term term) {
        this.site = site;
        this.fence = fence;
        this.term = term;
    }

    /** Nothing may be sent for the site unless this is true. Once false, it stays so. Does not block. */
    public boolean isHeld() {
        return term.isRunning();
    }

    public String site() {
        return site;
    }

    public long fence() {
        return fence;
    }

    /** The other leases of this process end too, so that its sites move together. */
    public void end() {
        term.end();
    }

    public StorageException lost() {
        return new StorageException("cannot write to the database: this process has lost its lease on site " + site);
    }
}
