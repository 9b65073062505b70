package cpms.server.console.chargers;

import cpms.db.sites.History;
import cpms.ocpp.operations.Notice;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.web.Request;

/** What a charger has reported of its firmware, logs and security, and its requests for certificates. */
public record NoticesPage(ShownCharger charger, Paged<History.StoredNotice> notices) implements View {
    static NoticesPage of(ShownCharger charger, History history, Request request) {
        return new NoticesPage(
                charger,
                Paged.of(
                        history.notices(charger.id(), null, request.cursor(), request.limit()), request, each -> each));
    }

    public boolean isCheck(History.StoredNotice notice) {
        return Notice.Kind.valueOf(notice.kind()) == Notice.Kind.CHECK;
    }

    public String kind(History.StoredNotice notice) {
        return Words.label(Notice.Kind.valueOf(notice.kind()));
    }
}
