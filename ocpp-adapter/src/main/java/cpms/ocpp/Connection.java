package cpms.ocpp;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A charger's open connection, and what is known of its abilities.
 *
 * @param version {@code 1.6} or {@code 2.0.1}
 * @param unit {@code W} or {@code A}: what its profiles are written in
 * @param maxPeriods the most periods that one of its schedules holds
 */
public record Connection(
        String version,
        Instant since,
        @Nullable String unit,
        @Nullable Integer maxPeriods) {}
