package cpms.core.outlets;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** When to try a command again that has failed: soon at first, and then ever less often. */
final class Backoff {
    private static final Duration FIRST = Duration.ofSeconds(2);

    private final Duration longest;
    private int failures;
    private Instant retryAt = Instant.MIN;

    Backoff(Duration longest) {
        this.longest = longest;
    }

    void failed(Instant now) {
        retryAt = now.plus(Collections.min(List.of(FIRST.multipliedBy(1L << Math.min(failures++, 20)), longest)));
    }

    void reset() {
        failures = 0;
        retryAt = Instant.MIN;
    }

    boolean isWaiting(Instant now) {
        return now.isBefore(retryAt);
    }

    Instant retryAt() {
        return retryAt;
    }
}
