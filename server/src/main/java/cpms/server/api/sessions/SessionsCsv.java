package cpms.server.api.sessions;

import static cpms.config.text.Formulas.inert;

import cpms.core.sessions.Session;
import cpms.db.sites.History;
import cpms.db.sites.SessionFilter;
import cpms.db.sql.StoredPage;
import cpms.server.node.Node;
import cpms.server.web.Json;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * {@code /sessions.csv}. A page is read only when the client has taken the one before, so a slow client holds no thread
 * and no connection to the database, and memory holds one page.
 */
final class SessionsCsv implements Handler<RoutingContext> {

    private static final Logger LOG = LoggerFactory.getLogger(SessionsCsv.class);

    /** The byte order mark makes Excel read it as UTF-8. */
    private static final String HEADER =
            "\uFEFFid,site,charger,outlet,transactionId,tag,startedAt,stoppedAt,energyKwh\r\n";

    private record Rows(String text, @Nullable Long more) {}

    private final Node node;
    private final Sites sites;

    SessionsCsv(Node node, Sites sites) {
        this.node = node;
        this.sites = sites;
    }

    @Override
    public void handle(RoutingContext context) {
        send(context, SessionSearch.filterOf(new Request(context), node), null);
    }

    private void send(RoutingContext context, SessionFilter filter, @Nullable Long afterId) {
        HttpServerResponse response = context.response();
        context.vertx()
                .executeBlocking(() -> read(filter, afterId), /* ordered= */ false)
                .compose(rows -> response.write(afterId == null ? begin(response) + rows.text() : rows.text())
                        .map(rows))
                .onSuccess(rows -> {
                    if (rows.more() == null || context.request().method().equals(HttpMethod.HEAD)) {
                        response.end();
                    } else {
                        send(context, filter, rows.more());
                    }
                })
                .onFailure(failure -> {
                    if (response.headWritten()) {
                        // Without its last chunk, the client cannot take part of the file for the whole.
                        LOG.info("An export of sessions was cut short: {}", failure.toString());
                        context.request().connection().close();
                    } else {
                        context.fail(failure);
                    }
                });
    }

    private static String begin(HttpServerResponse response) {
        response.setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/csv; charset=utf-8")
                .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"sessions.csv\"");
        return HEADER;
    }

    private Rows read(SessionFilter filter, @Nullable Long afterId) throws IOException {
        StoredPage<History.StoredSession> page =
                node.history().sessions().pageAfter(filter, afterId, StoredPage.MAX_LIMIT);
        StringBuilder text = new StringBuilder();
        for (History.StoredSession stored : page.items()) {
            Session session = stored.session();
            ZoneId zone = sites.zoneOfSite(stored.site());
            CSVFormat.RFC4180.printRecord(
                    text,
                    session.id(),
                    inert(stored.site()),
                    inert(session.outlet().charger()),
                    session.outlet().number(),
                    inert(session.transactionId()),
                    inert(session.tag()),
                    time(session.startedAt(), zone),
                    time(session.stoppedAt(), zone),
                    Json.kilo(session.meter().energyWh()).toPlainString());
        }
        return new Rows(text.toString(), page.next());
    }

    private static String time(@Nullable Instant time, ZoneId zone) {
        return time == null
                ? ""
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(Json.time(time.truncatedTo(ChronoUnit.SECONDS), zone));
    }
}
