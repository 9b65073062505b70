package cpms.server.console.alerts;

import cpms.db.sites.History;
import cpms.db.sql.StoredPage;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.node.Node;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The open alerts by kind, the worst first, and a page of those that have closed. */
public record AlertsPage(List<Outbreak> open, Paged<Incident> closed) implements View {
    private static final int ROWS = 50;
    private static final int SHOWN_OF_A_KIND = 12;

    /** The open alerts of one kind. One cause, such as a dead network, can raise a thousand. */
    public record Outbreak(Explanation explanation, List<Incident> incidents, int mostShown) {
        public List<Incident> shown() {
            return incidents.subList(0, Math.min(mostShown, incidents.size()));
        }

        /** Whether the cause can be given once for all. */
        public boolean hasOneCause() {
            return incidents.stream().map(Incident::cause).distinct().count() == 1;
        }
    }

    static AlertsPage of(Request request, Node node, Pages pages) {

        int mostShown = request.flag("all") ? Integer.MAX_VALUE : SHOWN_OF_A_KIND;
        Sites sites = new Sites(node);
        Function<History.StoredAlert, Incident> incident =
                stored -> new Incident(stored.site(), stored.alert(), pages.timesIn(sites.zoneOfSite(stored.site())));
        StoredPage<History.StoredAlert> closed = node.history().closedAlerts(request.cursor(), ROWS);
        return new AlertsPage(
                outbreaks(node.history().openAlerts().stream().map(incident), mostShown),
                Paged.of(closed, request, incident));
    }

    public int openCount() {
        return open.stream().mapToInt(outbreak -> outbreak.incidents().size()).sum();
    }

    private static List<Outbreak> outbreaks(Stream<Incident> open, int mostShown) {
        return open
                .collect(Collectors.groupingBy(incident -> incident.alert().kind(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(kind -> new Outbreak(Explanation.of(kind.getKey()), kind.getValue(), mostShown))
                .sorted(Comparator.comparing(outbreak -> outbreak.explanation().severity()))
                .toList();
    }
}
