package cpms.db.sites;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which sessions are wanted. A part that is null leaves none out.
 *
 * @param at an outlet or a charger as a person would type it: see {@link SessionHistory}
 * @param tag in any case, as in OCPP
 * @param from the earliest start
 * @param to the first start that is too late
 * @param ownPeriods the sites for which another period takes the place of those two
 */
public record SessionFilter(
        @Nullable String site,
        @Nullable String charger,
        @Nullable String at,
        @Nullable String tag,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable State state,
        Map<String, Period> ownPeriods) {
    public static final SessionFilter ALL = new SessionFilter(null, null, null, null, null, null, null, Map.of());

    /** The starts that are wanted. {@link Instant#MIN} and {@link Instant#MAX} leave an end open. */
    public record Period(Instant from, Instant to) {
        public static Period of(@Nullable Instant from, @Nullable Instant to) {
            return new Period(from == null ? Instant.MIN : from, to == null ? Instant.MAX : to);
        }
    }

    /** Whether a session is over. */
    public enum State {
        OPEN,
        ENDED
    }

    public SessionFilter atCharger(String id) {
        return new SessionFilter(site, id, at, tag, from, to, state, ownPeriods);
    }
}
