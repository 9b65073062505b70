package cpms.server.http;

import cpms.core.agent.SiteView;
import cpms.core.limits.LimitProfile;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code /sites}: each site's power against its limits, now. */
final class SitesResource {

    /** A site. {@code limitW} is null where only the group limits it. */
    record Item(
            String id,
            String timezone,
            Span slot,
            @Nullable Long limitW,
            long shareW,
            long budgetW,
            long ledgerW,
            long powerW,
            boolean fits,
            long carsCharging,
            long carsWaiting) {}

    private final Node node;

    SitesResource(Node node) {
        this.node = node;
    }

    Page<Item> list(Request request) {
        return Page.of(node.sites(), request, SitesResource::item);
    }

    private static Item item(SiteHost site) {
        SiteView view = Sites.view(site);
        ZoneId zone = site.settings().zone();
        return new Item(
                view.name(),
                zone.getId(),
                Span.of(view.slot(), zone),
                view.limitW() == LimitProfile.MAX_W ? null : view.limitW(),
                view.shareW(),
                view.budgetW(),
                view.ledgerW(),
                view.powerW(),
                view.fits(),
                CarState.CHARGING.countAt(view),
                CarState.WAITING.countAt(view));
    }
}
