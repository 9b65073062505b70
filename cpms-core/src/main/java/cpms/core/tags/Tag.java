package cpms.core.tags;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A driver's card, fob or vehicle.
 *
 * @param group OCPP's parent tag: tags of one group may stop each other's sessions
 * @param priority from 0 to {@link #MAX_PRIORITY}; a higher one charges before any lower
 * @param usualWh stands in for the site's default energy
 * @param usualStay stands in for the site's default stay
 */
public record Tag(
        String id,
        boolean blocked,
        @Nullable Instant expiresAt,
        @Nullable String group,
        int priority,
        @Nullable Long usualWh,
        @Nullable Duration usualStay) {

    public static final int MAX_PRIORITY = 3;

    /** What a charger is told of a tag. */
    public enum Verdict {
        ACCEPTED,
        BLOCKED,
        EXPIRED,
        UNKNOWN
    }

    public Tag {
        if (priority < 0 || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException("a priority lies between 0 and " + MAX_PRIORITY + ": " + priority);
        }
    }

    public Verdict verdictAt(Instant time) {
        if (blocked) {
            return Verdict.BLOCKED;
        }
        return expiresAt == null || time.isBefore(expiresAt) ? Verdict.ACCEPTED : Verdict.EXPIRED;
    }
}
