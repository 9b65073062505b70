package cpms.server.api.events;

import cpms.server.web.Json;
import io.vertx.core.buffer.Buffer;

/** One event of the stream. */
record News(Kind kind, Record data) {

    enum Kind {
        SITE,
        SITE_UNAVAILABLE,
        SESSION_STARTED,
        SESSION_STOPPED,
        NEED_CHANGED,
        CHARGER_ADDED,
        CHARGER_REMOVED,
        CHARGER_ONLINE,
        CHARGER_OFFLINE,
        ALERT_OPENED,
        ALERT_CLOSED,
        LIMITS_CHANGED
    }

    record Unavailable(String site, boolean standby) {}

    record Charger(String site, String charger) {}

    /** The scope is {@code site} or {@code group}. */
    record Limits(String site, String scope) {}

    /** JSON escapes line breaks, so no text in the data can pass for a field or an event of its own. */
    Buffer toWire() {
        return Buffer.buffer("event: " + Json.word(kind) + "\ndata: ")
                .appendBuffer(Json.write(data))
                .appendString("\n");
    }
}
