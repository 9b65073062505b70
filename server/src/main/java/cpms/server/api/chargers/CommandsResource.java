package cpms.server.api.chargers;

import com.fasterxml.jackson.annotation.JsonRawValue;
import cpms.db.sites.History;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code /commands}: every call that was sent to a charger. */
final class CommandsResource {

    /** A call. The payload and the response are passed on as they were stored, digit for digit. */
    record Item(
            long id,
            String charger,
            String action,
            @JsonRawValue String payload,
            String outcome,
            @JsonRawValue @Nullable String response,
            OffsetDateTime sentAt,
            @Nullable OffsetDateTime answeredAt) {}

    private final History history;
    private final Sites sites;

    CommandsResource(History history, Sites sites) {
        this.history = history;
        this.sites = sites;
    }

    Page<Item> list(Request request) {
        Map<String, ZoneId> zones = sites.zonesByCharger();
        return Page.of(
                history.calls(request.charger(), request.cursor(), request.limit()),
                call -> item(call, zones.getOrDefault(call.charger(), ZoneOffset.UTC)));
    }

    private static Item item(History.Call call, ZoneId zone) {
        return new Item(
                call.id(),
                call.charger(),
                call.action(),
                call.payloadJson(),
                call.outcome(),
                call.responseJson(),
                Json.time(call.sentAt(), zone),
                Json.timeOrNull(call.answeredAt(), zone));
    }
}
