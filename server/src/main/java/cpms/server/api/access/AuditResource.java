package cpms.server.api.access;

import com.fasterxml.jackson.annotation.JsonRawValue;
import cpms.db.access.AuditLog;
import cpms.db.sql.StoredPage;
import cpms.server.web.Json;
import cpms.server.web.Moments;
import cpms.server.web.Page;
import cpms.server.web.Request;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code /audit}: who has changed what. */
public record AuditResource(AuditLog log, ZoneId zone) {
    record Item(
            long id,
            OffsetDateTime at,
            String actor,
            String address,
            String action,
            String target,
            @JsonRawValue @Nullable String values,
            int status,
            @Nullable String detail,
            @JsonRawValue @Nullable String changes) {}

    /** The entries that a request's query asks for. An empty parameter, as a form sends it, is left out. */
    public StoredPage<AuditLog.Entry> find(Request request) {
        AuditLog.Filter filter = new AuditLog.Filter(
                text(request, "actor"),
                text(request, "q"),
                request.flag("failed"),
                time(request, "from"),
                time(request, "to"));
        return log.page(filter, request.cursor(), request.limit());
    }

    Page<Item> list(Request request) {
        return Page.of(find(request), entry -> {
            AuditLog.Deed deed = entry.deed();
            return new Item(
                    entry.id(),
                    Json.time(deed.at(), zone),
                    deed.actor(),
                    deed.address(),
                    deed.action(),
                    deed.target(),
                    deed.valuesJson(),
                    deed.status(),
                    deed.detail(),
                    deed.changesJson());
        });
    }

    private @Nullable Instant time(Request request, String name) {
        String text = text(request, name);
        return text == null ? null : Moments.inQuery(name, text, zone);
    }

    private static @Nullable String text(Request request, String name) {
        String text = request.parameter(name);
        return text == null || text.isBlank() ? null : text.strip();
    }
}
