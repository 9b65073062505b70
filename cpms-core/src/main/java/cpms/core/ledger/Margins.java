package cpms.core.ledger;

import java.time.Duration;

/** How long before its start and after its end a stretch counts: for a car's ramp, and for its charger's clock. */
public record Margins(Duration before, Duration after) {

    /**
     * A charger whose clock is ahead switches on early, and one whose clock is behind switches off late. The offset was
     * measured by our clock, which may itself be off by a third of {@code settle}, so that much is added.
     */
    public static Margins of(Duration settle, Duration clockAhead) {
        Duration error = clockAhead.isZero() ? clockAhead : clockAhead.abs().plusSeconds((settle.toSeconds() + 2) / 3);
        return clockAhead.isNegative() ? new Margins(Duration.ZERO, settle.plus(error)) : new Margins(error, settle);
    }
}
