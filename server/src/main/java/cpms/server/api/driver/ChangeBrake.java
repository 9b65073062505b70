package cpms.server.api.driver;

import cpms.core.chargers.OutletId;
import cpms.core.sessions.Session;
import cpms.server.web.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets the driver at an outlet make only so many changes in a while. Each may rewrite the plans of many chargers, whose
 * flash memory wears. Thread-safe.
 */
final class ChangeBrake {
    private static final int CHANGES = 6;
    private static final Duration WINDOW = Duration.ofMinutes(10);

    private record Recent(long sessionId, List<Instant> changes) {}

    /** Only the latest session of each, so one driver's changes never count against the next. */
    private final Map<OutletId, Recent> outlets = new HashMap<>();

    /** Counts a change, or refuses it. */
    synchronized void admit(Session session, Instant now) {
        Recent recent = outlets.get(session.outlet());
        List<Instant> changes =
                new ArrayList<>(recent != null && recent.sessionId() == session.id() ? recent.changes() : List.of());
        changes.removeIf(change -> !change.plus(WINDOW).isAfter(now));
        if (changes.size() >= CHANGES) {
            long minutes = Duration.between(now, changes.get(0).plus(WINDOW))
                    .plusSeconds(59)
                    .toMinutes();
            throw new Problem(
                    429, "there have been many changes just now; try again in %d min".formatted(Math.max(1, minutes)));
        }
        changes.add(now);
        outlets.put(session.outlet(), new Recent(session.id(), changes));
    }
}
