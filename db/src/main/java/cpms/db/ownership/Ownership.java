package cpms.db.ownership;

import cpms.db.sql.Failures;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps this process's leases, and takes each of its other sites when that becomes free. It has a thread and a
 * connection of its own and goes by real time, so neither a flood of writes nor sped-up time affects it.
 */
public final class Ownership {
    private static final Logger LOG = LoggerFactory.getLogger(Ownership.class);
    private static final Duration INTERVAL = Duration.ofMillis(500);

    /**
     * Who has the sites. One that is in neither part is waiting for the database.
     *
     * @param leases by site, for those that this process owns
     * @param elsewhere those that another process owns
     */
    public record Holdings(Map<String, Lease> leases, Set<String> elsewhere) {
        private static final Holdings UNKNOWN = new Holdings(Map.of(), Set.of());
    }

    private final DataSource source;
    private final String process;
    private final List<String> sites;
    private final @Nullable LongSupplier nanos;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private @Nullable SiteLocks locks;
    private volatile Holdings holdings = Holdings.UNKNOWN;
    private volatile Runnable listener = () -> {};

    public Ownership(DataSource source, String process, Collection<String> sites, @Nullable LongSupplier nanos) {
        this.source = source;
        this.process = process;
        this.sites = List.copyOf(sites);
        this.nanos = nanos;
        try {
            // A lock that is free at a start is most likely that of our own forerunner, which is dead.
            take(true);
        } catch (SQLException | JdbiException e) {
            drop();
            throw Failures.explain("take the sites in the database", e);
        }
        Thread thread = new Thread(this::run, "db-leases");
        thread.setDaemon(true);
        thread.start();
    }

    public Holdings holdings() {
        return holdings;
    }

    /** Whether its latest look, of two a second, reached PostgreSQL. */
    public boolean isInTouch() {
        return !holdings.equals(Holdings.UNKNOWN);
    }

    /** The listener is called after each change of the holdings, and must not block. */
    public void onChange(Runnable changed) {
        listener = changed;
    }

    /** Gives the sites up. */
    public void close() {
        closing.countDown();
        stopped.join();
    }

    private void run() {
        try {
            while (!closing.await(INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                keep();
            }
            if (locks != null) {
                locks.release();
            }
        } catch (InterruptedException | JdbiException e) {
            LOG.debug("The sites were not given up, so a standby waits for their leases to lapse", e);
        } finally {
            listener = () -> {};
            drop();
            stopped.complete(null);
        }
    }

    private void keep() {
        try {
            if (locks != null && !locks.renew()) {
                giveUp("they were not renewed in time, or another process has taken over");
            }
            take(false);
        } catch (SQLException | RuntimeException e) {
            giveUp(Failures.explain("renew them", e).getMessage());
        }
    }

    private void take(boolean atOnce) throws SQLException {
        if (locks == null) {
            locks = new SiteLocks(source, process, nanos);
        }
        Set<String> lacking = new HashSet<>(sites);
        lacking.removeAll(locks.leases().keySet());
        Set<String> elsewhere = lacking.isEmpty() ? Set.of() : locks.take(lacking, atOnce);
        publish(new Holdings(locks.leases(), Set.copyOf(elsewhere)));
    }

    private void giveUp(@Nullable String why) {
        if (!holdings.leases().isEmpty()) {
            LOG.error("This process has lost the leases on its sites: {}", why);
        }
        drop();
    }

    private void drop() {
        if (locks != null) {
            locks.close();
            locks = null;
        }
        publish(Holdings.UNKNOWN);
    }

    private void publish(Holdings latest) {
        if (!latest.equals(holdings)) {
            holdings = latest;
            listener.run();
        }
    }
}
