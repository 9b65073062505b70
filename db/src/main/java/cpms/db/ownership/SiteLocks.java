package cpms.db.ownership;

import cpms.db.sql.Row;
import cpms.db.sql.StorageException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection, and the advisory locks that it holds on sites. PostgreSQL frees them when the connection closes, and
 * closes it when it falls silent, so a process that is dead, paused or cut off need do nothing. For one thread.
 */
public final class SiteLocks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SiteLocks.class);
    private static final Duration SILENCE = Term.LENGTH.plusSeconds(1);
    private static final Duration ANSWER_PATIENCE = Term.LENGTH.minusSeconds(1);

    /** Every running process shares this lock, and a restore needs it alone. */
    public static final String IN_USE = key("'in use'");

    private static final String TAKING = key("'taking'");
    private static final String SITE = key("'site ' || site");

    /** A site's row. It is {@code lapsed} if its latest owner can no longer believe that it holds a lease. */
    private record Seat(String site, @Nullable String process, boolean lapsed) {}

    private final Handle handle;
    private final String process;
    private final Term term;
    private final Map<String, Lease> leases = new HashMap<>();

    /** With no clock, leases last for as long as the connection does. */
    SiteLocks(DataSource source, String process, @Nullable LongSupplier nanos) throws SQLException {
        this.process = process;
        handle = Jdbi.open(source);
        try {
            if (nanos != null) {
                handle.getConnection().setNetworkTimeout(Runnable::run, (int) ANSWER_PATIENCE.toMillis());
                handle.execute("set idle_session_timeout = " + SILENCE.toMillis());
                handle.execute("set idle_in_transaction_session_timeout = " + SILENCE.toMillis());
            }
            // A slow disk must not cost a lease.
            handle.execute("set synchronous_commit = off");
            if (!ask("select pg_try_advisory_lock_shared(" + IN_USE + ")")) {
                throw new StorageException("a backup is being restored to the database; wait until that is done");
            }
        } catch (SQLException | RuntimeException e) {
            handle.close();
            throw e;
        }
        term = new Term(nanos != null ? nanos : () -> 0);
    }

    Map<String, Lease> leases() {
        return Map.copyOf(leases);
    }

    /** Says whether all the leases go on. If not, none does, and this is of no more use. */
    boolean renew() {
        String sql = "update site_owner set renewed_at = now() where fence = any(?) returning site";
        return term.renew(() -> leases.isEmpty() || sites(sql, fences()).size() == leases.size());
    }

    /**
     * Takes all of the sites that are free, in one step, so that rivals with the same sites do not get some each.
     *
     * @param atOnce whether a free lock is enough. Its former holder may have lost only its connection, and go on
     *     sending what it had committed until its lease lapses.
     * @return the sites that another process has
     */
    Set<String> take(Collection<String> wanted, boolean atOnce) {
        if (!atOnce && seats(wanted).stream().noneMatch(seat -> seat.lapsed() || wasOurs(seat))) {
            return Set.copyOf(wanted);
        }
        Set<String> theirs = new HashSet<>();
        List<Lease> taken = handle.inTransaction(transaction -> {
            handle.execute("set local synchronous_commit = on");
            handle.execute("select pg_advisory_xact_lock(" + TAKING + ")");
            sites("""
                    insert into site_owner (site)
                    select unnest(?::text[]) except select site from site_owner returning site
                    """, wanted);
            List<Lease> granted = new ArrayList<>();
            for (Seat seat : seats(wanted)) {
                if ((atOnce || seat.lapsed() || wasOurs(seat)) && tryLock(seat.site())) {
                    granted.add(fenceOff(seat));
                } else if (!wasOurs(seat)) {
                    theirs.add(seat.site());
                }
            }
            return granted;
        });
        taken.forEach(lease -> leases.put(lease.site(), lease));
        return theirs;
    }

    /** Ends the leases, and lets a standby know that it need not wait for them to lapse. */
    void release() {
        term.end();
        sites("update site_owner set renewed_at = null where fence = any(?) returning site", fences());
        // Closing frees them too, but only a moment after it returns.
        handle.execute("select pg_advisory_unlock_all()");
    }

    @Override
    public void close() {
        term.end();
        try {
            handle.close();
        } catch (JdbiException e) {
            LOG.debug("The connection was lost already", e);
        }
    }

    private boolean wasOurs(Seat seat) {
        return process.equals(seat.process());
    }

    private List<Seat> seats(Collection<String> wanted) {
        return Row.query(
                handle,
                row -> new Seat(row.text("site"), row.textOrNull("process"), row.flag("lapsed")),
                """
                select site, process, renewed_at is null or renewed_at < now() - ?::interval as lapsed
                from unnest(?::text[]) as site left join site_owner using (site)
                """,
                Term.LENGTH.toString(),
                wanted);
    }

    private boolean tryLock(String site) {
        return ask("select pg_try_advisory_lock(" + SITE + ") from site_owner where site = ?", site);
    }

    /** Once this has committed, every write of the former owner has either committed or never will. */
    private Lease fenceOff(Seat seat) {
        if (!wasOurs(seat)) {
            // One that was paused in the middle of a write still holds its row locks.
            Row.query(handle, row -> row.flag("ended"), """
                    select pg_terminate_backend(pid) as ended from pg_stat_activity
                    where application_name = ? and backend_xid is not null
                        and usename = current_user and datname = current_database()
                    """, seat.process());
        }
        String sql = """
                update site_owner set fence = default, process = ?, address = inet_client_addr(),
                    renewed_at = clock_timestamp()
                where site = ? returning fence
                """;
        long fence = Row.query(handle, row -> row.number("fence"), sql, process, seat.site())
                .get(0);
        return new Lease(seat.site(), fence, term);
    }

    private List<Long> fences() {
        return leases.values().stream().map(Lease::fence).toList();
    }

    private List<String> sites(String sql, Collection<?> values) {
        return Row.query(handle, row -> row.text("site"), sql, values);
    }

    private boolean ask(String sql, Object... values) {
        return Row.query(handle, row -> row.flag("answer"), "select (" + sql + ") as answer", values)
                .get(0);
    }

    /** Advisory locks belong to the whole database, whose other schemas may hold other systems. */
    private static String key(String name) {
        return "hashtextextended('cpms ' || current_schema() || ' ' || " + name + ", 0)";
    }
}
