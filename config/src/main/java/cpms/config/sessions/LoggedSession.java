package cpms.config.sessions;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One car's stay, from plug-in to plug-out.
 *
 * @param site null unless a site column was asked for
 */
public record LoggedSession(@Nullable String site, Instant start, Instant end, long energyWh) {}
