package cpms.server.api.sites;

import cpms.core.agent.SiteView;
import cpms.core.effects.Reason;

/** Cars, sorted coarsely enough to be counted. */
public enum CarState {
    /** It has been given power. */
    CHARGING,
    /** It wants power and has none. */
    WAITING,
    /** It wants no power, may have none, or is out of our control. */
    OTHER;

    public long countAt(SiteView site) {
        return site.outlets().stream()
                .map(SiteView.OutletView::car)
                .filter(car -> car != null && of(car.reason()) == this)
                .count();
    }

    private static CarState of(Reason reason) {
        return switch (reason) {
            case RANKED, SPARE_POWER -> CHARGING;
            case WAITING, HELD_OFF -> WAITING;
            case NEED_MET, NOT_DRAWING, NOT_AUTHORIZED, OUTLET_UNAVAILABLE, OUT_OF_CONTROL -> OTHER;
        };
    }
}
