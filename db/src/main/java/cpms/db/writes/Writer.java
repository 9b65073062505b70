package cpms.db.writes;

import cpms.core.time.Timekeeper;
import cpms.db.sql.Failures;
import cpms.db.sql.StorageException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one thread that writes. Whatever arrives during a commit shares the next, so a lone write waits for nothing and
 * a flood pays for few flushes of the disk.
 */
public final class Writer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Writer.class);
    private static final int ROWS_A_COMMIT = 4_000;
    private static final int BUSY_WRITES = 4;
    private static final int WORTHWHILE_ROWS = 400;
    private static final Duration LINGER_A_WRITE = Duration.ofNanos(400_000);
    private static final Duration LONGEST_LINGER = Duration.ofMillis(8);
    private static final Duration PROBE_INTERVAL = Duration.ofMillis(500);

    private final Jdbi jdbi;
    private final Timekeeper time;
    private final WriteQueue queue = new WriteQueue();
    private final Thread thread = new Thread(this::run, "db-writer");
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final LongAdder commits = new LongAdder();
    private final LongAdder storedRows = new LongAdder();
    private volatile boolean up = true;

    public Writer(Jdbi jdbi, Timekeeper time) {
        this.jdbi = jdbi;
        this.time = time;
        thread.setDaemon(true);
        thread.start();
    }

    /** The work may be run again after a rollback, so it must touch nothing but the transaction. */
    public <T extends @Nullable Object> CompletableFuture<T> submit(
            Write.Chain chain, int rows, Function<Transaction, T> work) {
        Write<T> write = new Write<>(chain, rows, work, time.hold());
        queue.offer(write).ifPresent(write::refuse);
        return write.outcome;
    }

    public CompletableFuture<Void> execute(Write.Chain chain, int rows, Consumer<Transaction> work) {
        return this.<@Nullable Void>submit(chain, rows, transaction -> {
            work.accept(transaction);
            return null;
        });
    }

    /** Returns when every write so far has committed or failed. */
    public void awaitQueued() {
        requireOtherThread();
        try {
            execute(new Write.Chain(null), 0, transaction -> {}).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof StorageException failure ? failure : e;
        }
    }

    public WriteLoad load() {
        return new WriteLoad(commits.sum(), storedRows.sum(), queue.rows());
    }

    public boolean isUp() {
        return up;
    }

    @Override
    public void close() {
        requireOtherThread();
        queue.close();
        stopped.join();
    }

    private void requireOtherThread() {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("a write's callback cannot wait for the writer; use another thread");
        }
    }

    private void run() {
        try {
            while (queue.awaitWrites(PROBE_INTERVAL)) {
                List<Write<?>> writes = queue.take(ROWS_A_COMMIT);
                if (!writes.isEmpty()) {
                    commitOrFail(writes);
                    linger(writes.size());
                } else if (!up) {
                    probe();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            up = false;
            queue.close();
            failQueued(new StorageException("cannot write to the database: its writer has stopped; restart cpms"));
            stopped.complete(null);
        }
    }

    /** A commit costs as much as some twenty rows, so the busier it is, the more is left to gather for the next. */
    private void linger(int writes) {
        if (writes >= BUSY_WRITES && queue.rows() < WORTHWHILE_ROWS) {
            LockSupport.parkNanos(Math.min(LONGEST_LINGER.toNanos(), writes * LINGER_A_WRITE.toNanos()));
        }
    }

    /** While the database is down, the sites stop writing, so somebody else has to notice that it is back. */
    private void probe() {
        // Taking a transaction id is the least that a read-only server refuses.
        Function<Transaction, List<String>> work =
                transaction -> transaction.query(row -> row.text("id"), "select pg_current_xact_id() as id");
        commitOrFail(List.of(new Write<>(new Write.Chain(null), 0, work, () -> {})));
    }

    private void commitOrFail(List<Write<?>> writes) {
        try {
            commitByHalves(writes);
        } catch (RuntimeException e) {
            StorageException outage = explain(e);
            if (up) {
                LOG.error("The database is down: {}", outage.getMessage());
            }
            up = false;
            writes.stream().filter(Write::isPending).forEach(write -> write.fail(outage));
            // Otherwise each commit's worth of them would wait out a time-out of its own.
            failQueued(outage);
        }
    }

    /** Narrows a failure down to the write that causes it, so that the others commit. Throws on an outage. */
    private void commitByHalves(List<Write<?>> writes) {
        try {
            commit(writes).forEach(Runnable::run);
        } catch (RuntimeException e) {
            if (Failures.isOutage(e)) {
                throw e;
            }
            if (writes.size() == 1) {
                StorageException failure = explain(e);
                LOG.error("A write was refused: {}", failure.getMessage());
                writes.get(0).fail(failure);
            } else {
                commitByHalves(writes.subList(0, writes.size() / 2));
                commitByHalves(writes.subList(writes.size() / 2, writes.size()));
            }
        }
    }

    private List<Runnable> commit(List<Write<?>> writes) {
        try (Transaction transaction = new Transaction(jdbi)) {
            List<Runnable> completions =
                    writes.stream().map(write -> write.runIn(transaction)).toList();
            if (transaction.passesFence()) {
                if (transaction.commit() && !up) {
                    LOG.info("The database is back");
                    up = true;
                }
                commits.increment();
                writes.forEach(write -> storedRows.add(write.rows));
                return completions;
            }
        }
        // The stale leases have ended, so this time their writes fail without being run.
        return commit(writes);
    }

    private void failQueued(StorageException failure) {
        queue.take(Integer.MAX_VALUE).forEach(write -> write.fail(failure));
    }

    private static StorageException explain(RuntimeException failure) {
        return Failures.explain("write to the database", failure);
    }
}
