package cpms.server.api.driver;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.server.node.SiteHost;
import org.jspecify.annotations.Nullable;

/**
 * What a driver's link opens.
 *
 * @param sessionId the car that the page has been showing, or null if it has seen none yet
 */
public record Pass(SiteHost site, OutletId outlet, @Nullable Long sessionId) {

    /** Whether this is the page's own car, or may become so. */
    public boolean covers(SiteView.CarView car) {
        return car.session().outlet().equals(outlet)
                && (sessionId == null || sessionId == car.session().id());
    }
}
