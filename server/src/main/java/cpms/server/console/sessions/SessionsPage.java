package cpms.server.console.sessions;

import cpms.db.sites.History;
import cpms.db.sites.SessionFilter;
import cpms.db.sites.SessionHistory;
import cpms.db.sql.StoredPage;
import cpms.server.api.sessions.SessionSearch;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.node.Node;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sessions that fit some filters.
 *
 * @param times in the zone of the filters' dates
 * @param problem what is wrong with the filters, if anything
 */
public record SessionsPage(
        Filters filters,
        LocalTimes times,
        Paged<Stay> stays,
        String totals,
        @Nullable String problem) implements View {
    private static final int ROWS = 50;
    private static final int MOST_TOTALLED = 5000;

    static SessionsPage of(Request request, Node node, Pages pages) {
        Filters filters = Filters.of(request, node);
        SessionSearch search;
        try {
            search = SessionSearch.read(filters.asked().given(), node);
        } catch (Problem problem) {
            // An error page would lose what has been typed.
            LocalTimes times = pages.timesIn(SessionSearch.zoneOf(filters.given(), node));
            return new SessionsPage(
                    filters,
                    times,
                    new Paged<>(List.of(), null, null),
                    "",
                    inWordsOfTheForm(String.valueOf(problem.getMessage())));
        }
        SessionHistory history = node.history().sessions();
        StoredPage<History.StoredSession> page = history.pageByStart(search.filter(), request.cursor(), ROWS);
        Sites sites = new Sites(node);
        return new SessionsPage(
                filters,
                pages.timesIn(search.zone()),
                Paged.of(page, request, stored -> Stay.of(stored, sites, pages)),
                page.items().isEmpty() ? "" : totals(history, search.filter()),
                null);
    }

    public List<Filters.Period> periods() {
        return filters.periods(LocalDate.ofInstant(times.now(), times.zone()));
    }

    /** With the one that is asked for, which may have left the settings. */
    public List<String> sitesAmong(List<String> running) {
        return Stream.concat(running.stream(), Stream.ofNullable(filters.given().get("site")))
                .distinct()
                .toList();
    }

    private static String inWordsOfTheForm(String problem) {
        return Words.sentence(
                problem.replaceFirst("^to is before from.*", "to is earlier than “Began from”; swap the two dates")
                        .replaceFirst("^from ", "“Began from” ")
                        .replaceFirst("^to ", "“Began before” ")
                        .replace(", with + written as %2B", ""));
    }

    private static String totals(SessionHistory history, SessionFilter filter) {
        return history.totals(filter, MOST_TOTALLED)
                .map(totals -> Words.count(totals.sessions(), "session") + ", " + Words.kwh(totals.energyWh()))
                .orElse("More than " + Words.count(MOST_TOTALLED, "session"));
    }
}
