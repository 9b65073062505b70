package cpms.db.writes;

import cpms.db.ownership.Lease;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The statements of one commit. Those with the same SQL go to PostgreSQL as one batch, in their order. It connects on
 * first use, so a commit of nothing costs nothing.
 */
public final class Transaction implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Transaction.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Jdbi jdbi;
    private final Map<String, PreparedBatch> batches = new LinkedHashMap<>();
    private final Map<String, Columns> gathered = new LinkedHashMap<>();
    private final Deque<Long> commandIds = new ArrayDeque<>();
    private int commandIdsDrawn;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Set<Lease> leases = new HashSet<>();
    private @Nullable Handle handle;

    public Transaction(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Runs later, and in no set order with statements of other SQL. */
    public void add(String sql, @Nullable Object... values) {
        Parameters.bind(batches.computeIfAbsent(sql, handle()::prepareBatch), values)
                .add();
    }

    /** As {@link #add}, for what comes in floods. The SQL takes an array for each of the values, and runs once. */
    public void gather(String sql, @Nullable Object... values) {
        gatherLatest(sql, new Object(), values);
    }

    /** As {@link #gather}, but of the rows with one key only the last is written. */
    public void gatherLatest(String sql, Object key, @Nullable Object... values) {
        gathered.computeIfAbsent(sql, first -> new Columns()).put(key, values);
    }

    /** Ids are drawn in doubling runs, so that many commands need few round trips. Those left over are never used. */
    public long nextCommandId() {
        if (commandIds.isEmpty()) {
            commandIds.addAll(query(
                    row -> row.number("id"),
                    "select nextval(pg_get_serial_sequence('command', 'id')) as id from generate_series(0, ?::integer)",
                    commandIdsDrawn));
            commandIdsDrawn += commandIds.size();
        }
        return commandIds.remove();
    }

    /** Runs now, so it sees what was added only after a {@link #flush}. */
    public <T> List<T> query(Row.Reader<T> reader, String sql, @Nullable Object... values) {
        return Row.query(handle(), reader, sql, values);
    }

    public void flush() {
        batches.values().forEach(PreparedBatch::execute);
        batches.clear();
        gathered.forEach((sql, columns) -> Parameters.run(handle(), sql, columns.arrays()));
        gathered.clear();
    }

    void under(Lease lease) {
        leases.add(lease);
    }

    /**
     * Says whether every lease's fencing number is still the present one, and ends those whose is not. The rows stay
     * locked, so no takeover can come between this and the commit.
     */
    boolean passesFence() {
        flush();
        if (handle == null || leases.isEmpty()) {
            return true;
        }
        List<Long> present = query(
                row -> row.number("fence"),
                "select fence from site_owner where fence = any(?) for key share",
                leases.stream().map(Lease::fence).toList());
        List<Lease> stale = leases.stream()
                .filter(lease -> !present.contains(lease.fence()))
                .toList();
        stale.forEach(Lease::end);
        return stale.isEmpty();
    }

    /** Returns whether it reached PostgreSQL. */
    boolean commit() {
        flush();
        if (handle == null) {
            return false;
        }
        handle.commit();
        return true;
    }

    @Override
    public void close() {
        try (Handle open = handle) {
            if (open != null && open.isInTransaction()) {
                open.rollback();
            }
        } catch (JdbiException e) {
            LOG.debug("The connection was lost, which rolls back too", e);
        } finally {
            ended.complete(null);
        }
    }

    private Handle handle() {
        if (handle == null) {
            handle = jdbi.open();
            Connection connection = handle.getConnection();
            // A socket's time-out covers only reading, and a large batch to a silent server blocks in writing.
            ended.orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS).exceptionally(late -> {
                abort(connection);
                return null;
            });
            handle.begin();
        }
        return handle;
    }

    private static void abort(Connection connection) {
        LOG.warn("PostgreSQL has not finished a commit in {} s, so its connection is dropped", PATIENCE.toSeconds());
        try {
            connection.abort(Runnable::run);
        } catch (SQLException e) {
            LOG.debug("The connection had closed already", e);
        }
    }
}
