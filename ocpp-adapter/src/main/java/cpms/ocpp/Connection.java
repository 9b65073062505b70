package cpms.ocpp;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A charger's open connection, and what it has said of itself.
 *
 * @param version {@code 1.6} or {@code 2.0.1}
 * @param unit {@code W} or {@code A}: what its profiles are written in
 * @param maxPeriods the most periods that one of its schedules holds
 * @param outlets how many it says that it has
 * @param fault its own code for what is wrong with it, or else with its lowest outlet that has a fault
 */
public record Connection(
        String version,
        Instant since,
        @Nullable String unit,
        @Nullable Integer maxPeriods,
        @Nullable Integer outlets,
        @Nullable String fault) {}
