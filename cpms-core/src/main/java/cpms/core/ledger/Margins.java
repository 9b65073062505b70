package cpms.core.ledger;

import java.time.Duration;

/** How long before its start and after its end a stretch counts: for a car's ramp, and for its charger's clock. */
public record Margins(Duration before, Duration after) {

    /** A charger whose clock is ahead switches on early, and one whose clock is behind switches off late. */
    public static Margins of(Duration settle, Duration clockAhead) {
        return clockAhead.isNegative()
                ? new Margins(Duration.ZERO, settle.minus(clockAhead))
                : new Margins(clockAhead, settle);
    }
}
