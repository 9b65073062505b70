package cpms.server.api.sessions;

import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A session.
 *
 * @param powerW the latest reading: null before the first, and 0 once the session has ended
 * @param need null where the site's default holds
 */
public record SessionItem(
        long id,
        String site,
        String charger,
        int outlet,
        String transactionId,
        @Nullable String tag,
        OffsetDateTime startedAt,
        @Nullable OffsetDateTime stoppedAt,
        long energyWh,
        @Nullable Long powerW,
        @Nullable NeedItem need,
        boolean chargeNow) {

    public record NeedItem(BigDecimal energyKwh, OffsetDateTime departure, String source, boolean chargeNow) {}

    public static SessionItem of(String site, Session session, ZoneId zone) {
        Need need = session.need();
        return new SessionItem(
                session.id(),
                site,
                session.outlet().charger(),
                session.outlet().number(),
                session.transactionId(),
                session.tag(),
                Json.time(session.startedAt(), zone),
                Json.timeOrNull(session.stoppedAt(), zone),
                session.meter().energyWh(),
                session.stoppedAt() == null ? session.meter().powerW() : Long.valueOf(0),
                need == null || need.source() == Need.Source.USUAL
                        ? null
                        : new NeedItem(
                                Json.kilo(need.energyWh()),
                                Json.time(need.departure(), zone),
                                Json.word(need.source()),
                                need.chargeNow()),
                need != null && need.chargeNow());
    }
}
