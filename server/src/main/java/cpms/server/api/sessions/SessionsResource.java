package cpms.server.api.sessions;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.db.sites.History;
import cpms.db.sites.SessionFilter;
import cpms.db.sql.StoredPage;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import cpms.server.web.Span;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /sessions}: cars' stays, why they charge or wait, and their needs. */
final class SessionsResource {
    private static final int MAX_DECISIONS = StoredPage.MAX_LIMIT;
    private static final int MAX_OFFERS = 3;

    /** A session with its reasons. The present one is null once it has ended. */
    record Detail(
            @JsonUnwrapped SessionItem session, @Nullable String reason, List<DecisionItem> decisions) {}

    record DecisionItem(Span slot, OffsetDateTime madeAt, double score, String reason) {}

    /** A meter sample, at the time of the charger's clock. */
    record Reading(
            OffsetDateTime at,
            @Nullable Long powerW,
            @Nullable Long registerWh) {}

    private final Node node;
    private final History history;
    private final Sites sites;

    SessionsResource(Node node, Sites sites) {
        this.node = node;
        this.history = node.history();
        this.sites = sites;
    }

    Page<SessionItem> list(Request request) {
        SessionFilter filter = SessionSearch.filterOf(request, node);
        return Page.of(history.sessions().page(filter, request.cursor(), request.limit()), this::item);
    }

    Page<Reading> readings(Request request) {
        History.StoredSession stored = find(request);
        ZoneId zone = sites.zoneOfSite(stored.site());
        return Page.of(
                history.sessions().readings(stored.session(), request.cursor(), request.limit()),
                sample -> new Reading(Json.time(sample.at(), zone), sample.powerW(), sample.registerWh()));
    }

    Detail get(Request request) {
        History.StoredSession stored = find(request);
        ZoneId zone = sites.zoneOfSite(stored.site());
        List<DecisionItem> decisions = history.decisions(stored.session().id(), MAX_DECISIONS).stream()
                .map(made -> new DecisionItem(
                        Span.of(made.slot(), zone),
                        Json.time(made.madeAt(), zone),
                        made.score(),
                        Json.word(made.reason())))
                .toList();
        return new Detail(
                item(stored), car(stored).map(car -> Json.word(car.reason())).orElse(null), decisions);
    }

    /**
     * An agent passes over a need for a car that it does not hold, so only the stored session shows what became of it.
     * A session is stored a moment before its agent hears of it, which is why a need is offered more than once.
     */
    SessionItem putNeed(Request request) {
        History.StoredSession stored = find(request);
        Need need = Needs.read(request, sites.zoneOfSite(stored.site()), () -> presentNeed(find(request)));
        for (int offer = 0; offer < MAX_OFFERS; offer++) {
            Sites.submit(
                    hostOfOpen(stored), new Event.NeedStated(stored.session().id(), need));
            stored = find(request);
            if (stored.session().stoppedAt() == null
                    && need.equals(stored.session().need())) {
                return item(stored);
            }
        }
        throw new Problem(503, "the session is just starting or ending, or others are setting its need; try again");
    }

    Optional<NeedValues> need(Request request) {
        History.StoredSession stored = find(request);
        return Optional.of(NeedValues.of(stored.session(), sites.zoneOfSite(stored.site())));
    }

    private History.StoredSession find(Request request) {
        return Request.wholeNumber(request.id())
                .flatMap(history::session)
                .orElseThrow(() -> new Problem(
                        404, "there is no session " + quote(request.id()) + "; take an id from the list of sessions"));
    }

    private Optional<SiteView.CarView> car(History.StoredSession stored) {
        if (stored.session().stoppedAt() != null) {
            return Optional.empty();
        }
        return sites.find(stored.site()).stream()
                .flatMap(site -> Sites.view(site).outlets().stream())
                .flatMap(outlet -> Stream.ofNullable(outlet.car()))
                .filter(car -> car.session().id() == stored.session().id())
                .findFirst();
    }

    private Need presentNeed(History.StoredSession stored) {
        return car(stored).map(SiteView.CarView::need).orElseThrow(() -> conflict(stored.session(), "has no car now"));
    }

    private SiteHost hostOfOpen(History.StoredSession stored) {
        Session session = stored.session();
        if (session.stoppedAt() != null) {
            throw conflict(session, "has ended");
        }
        return sites.find(stored.site())
                .filter(site -> site.settings().chargers().stream()
                        .anyMatch(
                                charger -> charger.id().equals(session.outlet().charger())))
                .orElseThrow(() -> conflict(session, "is at a charger that its site no longer runs here"));
    }

    private static Problem conflict(Session session, String cause) {
        return new Problem(
                409, "session " + session.id() + " " + cause + "; look up the outlet's open session at its charger");
    }

    private SessionItem item(History.StoredSession stored) {
        return SessionItem.of(stored.site(), stored.session(), sites.zoneOfSite(stored.site()));
    }
}
