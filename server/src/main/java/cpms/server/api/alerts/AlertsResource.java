package cpms.server.api.alerts;

import cpms.core.effects.Alert;
import cpms.db.sites.History;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code /alerts}: what an operator should look at, now and in the past. */
public final class AlertsResource {

    /** An alert. Its site, kind, subject and {@code openedAt} tell it from any other. */
    public record Item(
            String site,
            String kind,
            String subject,
            String message,
            OffsetDateTime openedAt,
            @Nullable OffsetDateTime closedAt) {

        public static Item of(String site, Alert alert, ZoneId zone) {
            return new Item(
                    site,
                    Json.word(alert.kind()),
                    alert.subject(),
                    alert.message(),
                    Json.time(alert.openedAt(), zone),
                    Json.timeOrNull(alert.closedAt(), zone));
        }
    }

    private final History history;
    private final Sites sites;

    AlertsResource(History history, Sites sites) {
        this.history = history;
        this.sites = sites;
    }

    Page<Item> list(Request request) {
        return Page.of(
                history.alerts(request.flag("open"), request.cursor(), request.limit()),
                stored -> Item.of(stored.site(), stored.alert(), sites.zoneOfSite(stored.site())));
    }
}
