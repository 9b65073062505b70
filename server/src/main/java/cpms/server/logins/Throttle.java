package cpms.server.logins;

import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rations guesses at people's passwords. A try is paid for before it is checked, so many at once gain nothing, and one
 * that is turned away costs nothing, so a wait never grows. Thread-safe.
 */
public final class Throttle {
    private static final int MAX_KEYS = 20_000;

    /** Allows {@code burst} tries under a key at once, and then one in each {@code interval}. */
    public record Ration(String key, int burst, Duration interval) {}

    private final InstantSource clock;

    /** When each ration will be whole again, in the order of their latest tries. */
    private final Map<String, Instant> wholeAt = new LinkedHashMap<>();

    public Throttle(InstantSource clock) {
        this.clock = clock;
    }

    /** Takes a try from each ration and gives zero, or takes none and gives the time to wait. */
    public synchronized Duration take(List<Ration> rations) {
        Instant now = clock.instant();
        Duration wait = Duration.ZERO;
        for (Ration ration : rations) {
            Duration debt =
                    Duration.between(now, whole(ration, now)).minus(ration.interval.multipliedBy(ration.burst - 1L));
            wait = debt.compareTo(wait) > 0 ? debt : wait;
        }
        if (wait.isZero()) {
            for (Ration ration : rations) {
                Instant later = whole(ration, now).plus(ration.interval);
                wholeAt.remove(ration.key);
                wholeAt.put(ration.key, later);
                if (wholeAt.size() > MAX_KEYS) {
                    wholeAt.remove(wholeAt.keySet().iterator().next());
                }
            }
        }
        return wait;
    }

    /** For a try that was no wrong guess. */
    public synchronized void giveBack(List<Ration> rations) {
        rations.forEach(ration -> wholeAt.computeIfPresent(ration.key, (key, at) -> at.minus(ration.interval)));
    }

    private Instant whole(Ration ration, Instant now) {
        return Times.later(now, wholeAt.getOrDefault(ration.key, now));
    }
}
