package cpms.core.outlets;

import java.time.Duration;
import java.time.Instant;

/** Decides when to end a transaction that no profile stops. While it goes on, it is told again, ever less often. */
final class ForcedStop {

    private final Backoff backoff;

    /** When the latest stop has had time to work. */
    private Instant worksBy = Instant.MIN;

    ForcedStop(Duration longestWait) {
        backoff = new Backoff(longestWait);
    }

    /** Says whether a stop should be sent now. */
    boolean begin(Duration settle, Instant now) {
        if (backoff.isWaiting(now)) {
            return false;
        }
        worksBy = now.plus(settle);
        backoff.failed(worksBy);
        return true;
    }

    boolean mayYetWork(Instant now) {
        return now.isBefore(worksBy);
    }

    Instant nextChange(Instant now) {
        return mayYetWork(now) ? worksBy : backoff.retryAt();
    }

    void reset() {
        worksBy = Instant.MIN;
        backoff.reset();
    }
}
