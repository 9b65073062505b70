package cpms.db.writes;

import cpms.core.time.Timekeeper;
import cpms.db.ownership.Lease;
import cpms.db.sql.StorageException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One atomic piece of work, from its submission until its caller has the outcome. */
public final class Write<T extends @Nullable Object> {
    /** Writes that may leave no gap: once one has failed, so do all later ones. */
    public static final class Chain {
        /** What the writes are made under. Null only for those that change no table. */
        final @Nullable Lease lease;
        /** Set on submission. Writes that were queued before it still commit. */
        volatile @Nullable StorageException refusal;

        /** Set by the writer's thread, and so for every write that is still queued. */
        volatile @Nullable StorageException failure;

        public Chain(@Nullable Lease lease) {
            this.lease = lease;
        }
    }

    final Chain chain;
    final int rows;
    final CompletableFuture<T> outcome = new CompletableFuture<>();
    private final Function<Transaction, T> work;
    private final Timekeeper.Hold hold;
    private boolean pending = true;

    Write(Chain chain, int rows, Function<Transaction, T> work, Timekeeper.Hold hold) {
        this.chain = chain;
        this.rows = Math.max(1, rows);
        this.work = work;
        this.hold = hold;
    }

    /** Does the work, and returns what tells the caller of it once it is committed. */
    Runnable runIn(Transaction transaction) {
        StorageException earlier = chain.failure;
        if (earlier != null) {
            return () -> fail(earlier);
        }
        Lease lease = chain.lease;
        if (lease != null) {
            if (!lease.isHeld()) {
                return () -> fail(lease.lost());
            }
            transaction.under(lease);
        }
        T result = work.apply(transaction);
        return () -> {
            pending = false;
            outcome.complete(result);
            hold.release();
        };
    }

    /** The future cannot tell, since its caller may have cancelled it. */
    boolean isPending() {
        return pending;
    }

    void fail(StorageException failure) {
        chain.failure = failure;
        refuse(failure);
    }

    void refuse(StorageException refusal) {
        chain.refusal = refusal;
        pending = false;
        outcome.completeExceptionally(refusal);
        hold.release();
    }
}
