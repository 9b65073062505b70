package cpms.db.writes;

import cpms.db.sql.StorageException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The writes that wait for their commit, bounded by the rows that they hold. Thread-safe. */
final class WriteQueue {
    static final int MAX_ROWS = 200_000;

    private final Deque<Write<?>> waiting = new ArrayDeque<>();
    private int rows;
    private boolean closed;

    /** Returns why not, if the write was not taken. */
    synchronized Optional<StorageException> offer(Write<?> write) {
        if (closed) {
            return Optional.of(new StorageException("cannot write to the database: it has been closed"));
        }
        if (write.chain.refusal == null && write.rows > MAX_ROWS - rows) {
            write.chain.refusal = new StorageException("cannot write to the database: more than " + MAX_ROWS
                    + " rows would be waiting; give PostgreSQL a faster disk, or this process fewer sites");
        }
        StorageException refusal = write.chain.refusal;
        if (refusal != null) {
            return Optional.of(refusal);
        }
        waiting.add(write);
        rows += write.rows;
        notifyAll();
        return Optional.empty();
    }

    /** Waits for a write, for at most the given time. Returns false once the queue is closed and empty. */
    synchronized boolean awaitWrites(Duration patience) throws InterruptedException {
        if (waiting.isEmpty() && !closed) {
            TimeUnit.MILLISECONDS.timedWait(this, patience.toMillis());
        }
        return !closed || !waiting.isEmpty();
    }

    /** The oldest writes, until they hold the given number of rows. */
    synchronized List<Write<?>> take(int enoughRows) {
        List<Write<?>> taken = new ArrayList<>();
        int takenRows = 0;
        while (takenRows < enoughRows && !waiting.isEmpty()) {
            Write<?> write = waiting.remove();
            taken.add(write);
            takenRows += write.rows;
        }
        rows -= takenRows;
        return taken;
    }

    synchronized int rows() {
        return rows;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
