package cpms.server.api.sessions;

import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What people have said of a car's need, from which its version is made. What the car says is left out, as that may move
 * with every reading.
 */
public record NeedValues(
        @Nullable BigDecimal energyKwh, @Nullable OffsetDateTime departure, boolean chargeNow) {
    public static NeedValues of(Session session, ZoneId zone) {
        Need need = session.need();
        if (need == null || need.source() != Need.Source.STATED) {
            return new NeedValues(null, null, need != null && need.chargeNow());
        }
        return new NeedValues(
                Json.kilo(need.energyWh()),
                Json.time(need.departure().truncatedTo(ChronoUnit.MILLIS), zone),
                need.chargeNow());
    }
}
