package cpms.core.outlets;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * How far a charger's clock is ahead of ours, learnt from the times in its reports. A time in our future proves it at
 * once. One in our past may only be late, so it is believed when reports some way apart agree on it, and one that is
 * less late disproves it.
 */
final class ClockOffset {

    /** Many chargers give whole seconds, and a report is a while on its way. */
    private static final Duration JITTER = Duration.ofSeconds(2);

    private static final Duration APART = Duration.ofSeconds(10);

    private final Duration tolerance;
    private Duration ahead = Duration.ZERO;
    private Duration seen = Duration.ZERO;
    private Duration previous = Duration.ZERO;
    private Instant seenSince = Instant.MAX;

    /** {@code settle} covers an error of a third of itself. */
    ClockOffset(Duration settle) {
        tolerance = Collections.max(List.of(settle.dividedBy(3), JITTER));
    }

    /** Whole seconds, erring outwards. It is zero while the error is within the tolerance. */
    Duration ahead() {
        return ahead;
    }

    /** When another report would settle what the latest suggests, or {@link Instant#MAX} if that agreed with the offset. */
    Instant confirmableAt() {
        return previous.minus(ahead).abs().compareTo(tolerance.plus(JITTER.multipliedBy(2))) > 0
                ? seenSince.plus(APART).plusSeconds(1)
                : Instant.MAX;
    }

    void restore(Duration stored) {
        ahead = stored;
        previous = stored;
    }

    void oursStepped(Duration by) {
        believe(ahead.minus(by));
        previous = ahead;
    }

    /** Takes the time of a report. */
    void observe(Instant stamped, Instant now) {
        observe(stamped, true, now);
    }

    /** Takes a time that cannot be true. It may be one garbled report, so it proves nothing by itself. */
    void observeAbsurd(Instant stamped, Instant now) {
        observe(stamped, false, now);
    }

    private void observe(Instant stamped, boolean mayProve, Instant now) {
        Duration offset = Duration.between(now, stamped);
        if (seenSince.isAfter(now) || offset.minus(seen).abs().compareTo(JITTER) > 0) {
            seen = offset;
            seenSince = now;
        }
        boolean isProven =
                mayProve && offset.compareTo(ahead) > 0 && (ahead.isNegative() || offset.compareTo(tolerance) > 0);

        if (isProven) {
            believe(offset);
        } else if (!now.isBefore(seenSince.plus(APART))) {
            believe(Collections.max(List.of(offset, previous)));
        }
        previous = offset;
    }

    /** Sticks to an offset that still covers the error, because each change rewrites plans. */
    private void believe(Duration offset) {
        Duration error = offset.abs();
        Duration spare = offset.isNegative() ? offset.minus(ahead) : ahead.minus(offset);
        if (error.compareTo(
                        ahead.isZero() ? tolerance : tolerance.multipliedBy(3).dividedBy(4))
                <= 0) {
            ahead = Duration.ZERO;
        } else if (spare.isNegative() || spare.compareTo(JITTER.multipliedBy(2)) > 0) {
            Duration outwards = Duration.ofSeconds(error.toSeconds() + JITTER.toSeconds());
            ahead = offset.isNegative() ? outwards.negated() : outwards;
        }
    }
}
