package cpms.db.chargers;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An outlet that is held for a tag.
 *
 * @param outlet null for any of the charger's
 */
public record Reservation(
        long id, String charger, @Nullable Long outlet, String tag, Instant madeAt, Instant expiresAt, State state) {

    /** What has become of it. */
    public enum State {
        /** The charger has not answered, and may or may not hold it. */
        UNCONFIRMED,
        ACTIVE,
        REFUSED,
        USED,
        EXPIRED,
        CANCELLED,
        /** The charger has dropped it, as when its outlet fails. */
        REMOVED;

        public boolean isOpen() {
            return this == UNCONFIRMED || this == ACTIVE;
        }
    }
}
