package cpms.core.sessions;

import cpms.core.chargers.OutletId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A charger's word that a transaction has begun.
 *
 * @param key the same each time that this charger repeats this start, and different for any other start
 * @param transactionId the charger's own id, or null where the backend gives one: the session's id, in decimal
 */
public record SessionStart(
        OutletId outlet,
        String key,
        @Nullable String transactionId,
        @Nullable String tag,
        Instant at,
        @Nullable Long registerWh) {}
