package cpms.server.api.chargers;

import static cpms.config.InputException.quote;

import cpms.db.sites.History;
import cpms.ocpp.operations.Notice;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code /notices}: what chargers report of firmware, logs and security, and their requests for certificates. */
final class NoticesResource {

    /** A reservation's notices show in its state. */
    private static final Set<Notice.Kind> KINDS = EnumSet.complementOf(EnumSet.of(Notice.Kind.RESERVATION));

    record Item(
            long id,
            String charger,
            String kind,
            String status,
            @Nullable Long requestId,
            @Nullable String detail,
            OffsetDateTime happenedAt,
            OffsetDateTime receivedAt) {}

    private final History history;
    private final Sites sites;

    NoticesResource(History history, Sites sites) {
        this.history = history;
        this.sites = sites;
    }

    Page<Item> list(Request request) {
        String word = request.parameter("kind");
        Map<String, ZoneId> zones = sites.zonesByCharger();
        return Page.of(
                history.notices(request.charger(), word == null ? null : kind(word), request.cursor(), request.limit()),
                notice -> item(notice, zones.getOrDefault(notice.charger(), ZoneOffset.UTC)));
    }

    private static Notice.Kind kind(String word) {
        return KINDS.stream()
                .filter(kind -> Json.word(kind).equals(word))
                .findAny()
                .orElseThrow(() -> new Problem(
                        400,
                        "kind is " + quote(word) + "; give one of "
                                + String.join(
                                        ", ", KINDS.stream().map(Json::word).toList())));
    }

    private static Item item(History.StoredNotice notice, ZoneId zone) {
        return new Item(
                notice.id(),
                notice.charger(),
                Json.word(Notice.Kind.valueOf(notice.kind())),
                notice.status(),
                notice.requestId(),
                notice.detail(),
                Json.time(notice.happenedAt(), zone),
                Json.time(notice.receivedAt(), zone));
    }
}
