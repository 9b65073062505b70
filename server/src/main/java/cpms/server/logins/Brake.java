package cpms.server.logins;

import cpms.core.time.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Says how long to hold back the answer to a login. Nobody is ever refused for another's failures. A right answer has to
 * wait as well, or a guesser could tell from the silence that it had missed. Thread-safe.
 */
public final class Brake {
    private static final int FREE_FAILURES = 5;
    private static final Duration STEP = Duration.ofMillis(50);
    private static final Duration LONGEST = Duration.ofSeconds(1);
    private static final Duration MEMORY = Duration.ofMinutes(1);
    private static final int MAX_KEYS = 20_000;

    /** To repeat a wrong secret, as a misconfigured client does, is a failure but no guess. */
    private record Tally(long failures, long guesses, Digest last, Instant until) {}

    private final Timekeeper time;

    /** In the order of their latest failures. */
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    public Brake(Timekeeper time) {
        this.time = time;
    }

    public synchronized Duration afterSuccess(String key) {
        return recent(key).map(tally -> delay(tally.guesses)).orElse(Duration.ZERO);
    }

    public synchronized Duration afterFailure(String key, Digest offered) {
        Optional<Tally> before = recent(key);
        long failures = before.map(Tally::failures).orElse(0L);
        long guesses = before.map(Tally::guesses).orElse(0L);
        boolean repeated = before.filter(tally -> tally.last.equals(offered)).isPresent();
        tallies.remove(key);
        tallies.put(
                key,
                new Tally(
                        failures + 1,
                        repeated ? guesses : guesses + 1,
                        offered,
                        time.now().plus(MEMORY)));
        if (tallies.size() > MAX_KEYS) {
            tallies.remove(tallies.keySet().iterator().next());
        }
        return delay(failures);
    }

    public synchronized boolean isOn(String key) {
        return recent(key).filter(tally -> tally.failures >= FREE_FAILURES).isPresent();
    }

    private Optional<Tally> recent(String key) {
        return Optional.ofNullable(tallies.get(key)).filter(tally -> time.now().isBefore(tally.until));
    }

    private static Duration delay(long earlier) {
        long steps = Math.max(0, earlier + 1 - FREE_FAILURES);
        return Duration.ofMillis(Math.min(steps * STEP.toMillis(), LONGEST.toMillis()));
    }
}
