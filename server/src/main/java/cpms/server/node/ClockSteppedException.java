package cpms.server.node;

import java.time.Duration;

/** Ends an agent's run, since every time that it holds is by a clock that has jumped. */
final class ClockSteppedException extends RuntimeException {

    private final Duration by;

    ClockSteppedException(Duration by) {
        super("this server's clock has jumped by " + by.toSeconds() + " s", null, false, false);
        this.by = by;
    }

    Duration by() {
        return by;
    }
}
