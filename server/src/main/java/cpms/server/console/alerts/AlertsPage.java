package cpms.server.console.alerts;

import cpms.server.web.Sites;

import cpms.server.console.frame.View;

import java.util.stream.Stream;

import java.util.stream.Collectors;

import java.util.List;

import java.util.TreeMap;

import cpms.db.History;

import org.jspecify.annotations.Nullable;

import java.util.function.Function;

import java.util.Comparator;

import cpms.server.node.Node;
import cpms.server.console.frame.Pages;
/** The open alerts by kind, the worst first, and a page of those that have closed. */
public record AlertsPage(List<Outbreak> open, List<Incident> closed, @Nullable String newest, @Nullable String older) implements View {
    private static final int ROWS = 50;

    /** The open alerts of one kind. One cause, such as a dead network, can raise a thousand. */
    public record Outbreak(Trouble trouble, List<Incident> incidents) {
        private static final int SHOWN = 20;

        public List<Incident> shown() {
            return incidents.subList(0, Math.min(SHOWN, incidents.size()));
        }

        public int notShown() {
            return incidents.size() - shown().size();
        }

        /** Whether the cause can be given once for all. */
        public boolean hasOneCause() {
            return incidents.stream().map(Incident::cause).distinct().count() == 1;
        }
    }

    static AlertsPage of(@Nullable Long cursor, Node node, Pages pages) {
        Sites sites = new Sites(node);
        Function<History.StoredAlert, Incident> incident =
                stored -> new Incident(stored.site(), stored.alert(), pages.timesIn(sites.zoneOfSite(stored.site())));
        History.Page<History.StoredAlert> closed = node.history().closedAlerts(cursor, ROWS);
        return new AlertsPage(
                outbreaks(node.history().openAlerts().stream().map(incident)),
                closed.items().stream().map(incident).toList(),
                cursor == null ? null : "/alerts#closed",
                closed.next() == null ? null : "/alerts?cursor=" + closed.next() + "#closed");
    }

    public int openCount() {
        return open.stream().mapToInt(outbreak -> outbreak.incidents().size()).sum();
    }

    private static List<Outbreak> outbreaks(Stream<Incident> open) {
        return open.collect(Collectors.groupingBy(incident -> incident.alert().kind(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(kind -> new Outbreak(Trouble.of(kind.getKey()), kind.getValue()))
                .sorted(Comparator.comparing(outbreak -> outbreak.trouble().severity()))
                .toList();
    }
}
