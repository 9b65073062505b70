package cpms.db.ownership;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * The time for which a process may act on its sites. It is counted on a monotonic clock from before each renewal was
 * sent, so it is over before PostgreSQL lets another process in. Once over, it never runs again. Thread-safe.
 */
final class Term {
    static final Duration LENGTH = Duration.ofSeconds(6);

    private final LongSupplier nanos;
    private volatile long renewedAt;
    private volatile boolean over;

    Term(LongSupplier nanos) {
        this.nanos = nanos;
        renewedAt = nanos.getAsLong();
    }

    boolean isRunning() {
        if (nanos.getAsLong() - renewedAt >= LENGTH.toNanos()) {
            over = true;
        }
        return !over;
    }

    /** Asks PostgreSQL, and says whether the term goes on. */
    boolean renew(BooleanSupplier ask) {
        long askedAt = nanos.getAsLong();
        if (isRunning() && ask.getAsBoolean() && isRunning()) {
            renewedAt = askedAt;
        } else {
            end();
        }
        return !over;
    }

    void end() {
        over = true;
    }
}
