package cpms.db.sites;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which sessions are wanted. A part that is null leaves none out.
 *
 * @param tag in any case, as in OCPP
 * @param from the earliest start
 * @param to the first start that is too late
 */
public record SessionFilter(
        @Nullable String site,
        @Nullable String charger,
        @Nullable String tag,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable State state) {
    public static final SessionFilter ALL = new SessionFilter(null, null, null, null, null, null);

    /** Whether a session is over. */
    public enum State {
        OPEN,
        ENDED
    }

    public SessionFilter atCharger(String id) {
        return new SessionFilter(site, id, tag, from, to, state);
    }
}
