package cpms.server.api.limits;

import cpms.core.agent.Event;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.Restrictions;
import cpms.server.node.SiteHost;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.ZoneId;
import java.util.function.Function;

/** Whose limit a path is about: a site's or the group's. */
record Scope(
        Function<Request, SiteHost> keeper,
        Function<LimitsAhead, LimitsAhead.Layers> layers,
        Function<Restrictions.Change, Event> event) {

    static Scope ofSite(Sites sites) {
        return new Scope(request -> sites.named(request.id()), LimitsAhead::site, Event.SiteRestricted::new);
    }

    /** The group's limit spreads from any member, so the first one here will do. */
    static Scope ofGroup(Sites sites) {
        return new Scope(request -> sites.members().get(0), LimitsAhead::group, Event.GroupRestricted::new);
    }

    ZoneId zone(Request request) {
        return keeper.apply(request).settings().zone();
    }

    Restrictions restrictions(Request request) {
        return layers.apply(Sites.view(keeper.apply(request)).limitsAhead()).restrictions();
    }

    void change(Request request, Restrictions.Change change) {
        Sites.submit(keeper.apply(request), event.apply(change));
    }
}
