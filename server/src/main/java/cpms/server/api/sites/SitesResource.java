package cpms.server.api.sites;

import cpms.core.agent.SiteView;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.Circuit;
import cpms.core.settings.Phase;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import cpms.server.web.Span;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /sites}: each site's power against its limits, now. */
public final class SitesResource {

    /** A site. {@code limitW} is null where only the group limits it. A standby knows no slot and no figures. */
    public record Item(
            String id,
            String timezone,
            boolean standby,
            @Nullable Span slot,
            @Nullable Long limitW,
            @Nullable String limitSource,
            @Nullable Long shareW,
            @Nullable Long budgetW,
            @Nullable Long ledgerW,
            @Nullable Long powerW,
            @Nullable Boolean fits,
            @Nullable Boolean assured,
            @Nullable Long carsCharging,
            @Nullable Long carsWaiting,
            List<CircuitItem> circuits) {}

    /** One limit of a circuit: in watts, or in amperes on one phase. */
    public record CircuitItem(String id, @Nullable String phase, String unit, BigDecimal limit, BigDecimal ledger) {}

    private final Node node;

    SitesResource(Node node) {
        this.node = node;
    }

    Page<Item> list(Request request) {
        return Page.of(node.sites(), request, SitesResource::item);
    }

    private static Item item(SiteHost site) {
        ZoneId zone = site.settings().zone();
        if (site.isStandby()) {
            return new Item(
                    site.settings().name(),
                    zone.getId(),
                    true,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    List.of());
        }
        return item(Sites.view(site), zone);
    }

    public static Item item(SiteView view, ZoneId zone) {
        return new Item(
                view.name(),
                zone.getId(),
                false,
                Span.of(view.slot(), zone),
                view.limitW() == LimitProfile.MAX_W ? null : view.limitW(),
                view.limitW() == LimitProfile.MAX_W
                        ? null
                        : Json.word(view.limitsAhead().siteSource(view.slot())),
                view.shareW(),
                view.budgetW(),
                view.ledgerW(),
                view.powerW(),
                view.fits(),
                view.isAssured(),
                CarState.CHARGING.countAt(view),
                CarState.WAITING.countAt(view),
                view.circuits().stream().map(SitesResource::item).toList());
    }

    private static CircuitItem item(SiteView.CircuitView view) {
        Circuit circuit = view.circuit();
        Phase phase = view.phase();
        return phase == null
                ? new CircuitItem(
                        circuit.name(),
                        null,
                        "W",
                        BigDecimal.valueOf(circuit.limit()),
                        BigDecimal.valueOf(view.ledger()))
                : new CircuitItem(
                        circuit.name(), phase.name(), "A", Json.kilo(circuit.limit()), Json.kilo(view.ledger()));
    }
}
