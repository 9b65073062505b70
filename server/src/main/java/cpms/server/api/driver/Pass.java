package cpms.server.api.driver;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.server.node.SiteHost;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a driver's link opens.
 *
 * @param sessionId the car that the page has been showing, or null if it has seen none yet
 * @param waitsSince when the page first found the outlet empty, or null
 */
public record Pass(
        SiteHost site,
        OutletId outlet,
        @Nullable Long sessionId,
        @Nullable Instant waitsSince) {
    /** Long enough to plug in and find a card. A car that comes later is somebody else's. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /** Whether this is the page's own car, or may become so. */
    public boolean covers(SiteView.CarView car) {
        return car.session().outlet().equals(outlet)
                && (sessionId == null
                        ? !hasGivenUpBy(car.session().startedAt())
                        : sessionId == car.session().id());
    }

    /** Whether the page has waited at an empty outlet for too long by then. */
    public boolean hasGivenUpBy(Instant time) {
        return waitsSince != null && time.isAfter(waitsSince.plus(LONGEST_WAIT));
    }
}
