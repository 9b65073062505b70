package cpms.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
final class Transaction implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Transaction.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Jdbi jdbi;
    private final Map<String, PreparedBatch> batches = new LinkedHashMap<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private @Nullable Handle handle;

    Transaction(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Runs later, and in no set order with statements of other SQL. */
    void add(String sql, @Nullable Object... values) {
        Parameters.bind(batches.computeIfAbsent(sql, handle()::prepareBatch), values)
                .add();
    }

    /** Runs now, so it sees what was added only after a {@link #flush}. */
    <T> List<T> query(Row.Reader<T> reader, String sql, @Nullable Object... values) {
        return Row.query(handle(), reader, sql, values);
    }

    void flush() {
        batches.values().forEach(PreparedBatch::execute);
        batches.clear();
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
