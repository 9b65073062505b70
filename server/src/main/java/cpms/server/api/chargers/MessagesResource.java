package cpms.server.api.chargers;

import cpms.db.chargers.MessageLog;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** {@code /messages}: the frames that have passed between us and chargers. */
record MessagesResource(MessageLog log, Sites sites) {

    /** A frame. It is given as text, since it may not be JSON. */
    record Item(
            long id,
            String charger,
            OffsetDateTime at,
            String direction,
            String frame,
            List<String> repairs,
            long skipped) {}

    Page<Item> list(Request request) {
        Map<String, ZoneId> zones = sites.zonesByCharger();
        return Page.of(log.page(request.charger(), request.cursor(), request.limit()), stored -> {
            MessageLog.Message message = stored.message();
            return new Item(
                    stored.id(),
                    message.charger(),
                    Json.time(message.at(), zones.getOrDefault(message.charger(), ZoneOffset.UTC)),
                    message.fromCharger() ? "in" : "out",
                    message.frame(),
                    message.repairs(),
                    message.skipped());
        });
    }
}
