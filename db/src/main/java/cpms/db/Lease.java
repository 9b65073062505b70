package cpms.db;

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

    String site() {
        return site;
    }

    long fence() {
        return fence;
    }

    /** The other leases of this process end too, so that its sites move together. */
    void end() {
        term.end();
    }

    StorageException lost() {
        return new StorageException("cannot write to the database: this process has lost its lease on site " + site);
    }
}
