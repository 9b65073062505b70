package cpms.server.console.chargers;

import cpms.db.chargers.ChargerStore;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Search;
import cpms.server.console.frame.View;
import cpms.server.node.Node;
import cpms.server.web.Json;
import cpms.server.web.Request;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The list of chargers, and the way to add one.
 *
 * @param counts how many are in each state, of those that the search and the site leave
 * @param absentSites those whose chargers cannot be listed, since they do not run here now
 */
public record ChargersPage(
        Paged<ShownCharger> chargers,
        int total,
        Map<ChargerState, Long> counts,
        Filter filter,
        List<String> absentSites,
        List<ChargerStore.Unknown> strangers,
        SettingsForm.Choices choices,
        Endpoint endpoint,
        LocalTimes times)
        implements View {

    /** Anybody can knock, so the rest are folded away. */
    public static final int STRANGERS_IN_SIGHT = 3;

    /** An empty site or state lets all through. */
    public record Filter(Search search, String site, String state) {}

    private record Adoption(String id) {}

    static ChargersPage of(List<ShownCharger> all, Node node, LocalTimes times, Request request) {
        Filter filter = new Filter(
                Search.of(request),
                Objects.requireNonNullElse(request.parameter("site"), ""),
                Objects.requireNonNullElse(request.parameter("state"), ""));
        List<ShownCharger> found = all.stream()
                .filter(charger -> filter.site().isEmpty()
                        || filter.site().equals(charger.site().name()))
                .filter(charger -> charger.isFoundBy(filter.search()))
                .toList();
        List<ShownCharger> listed = found.stream()
                .filter(charger -> filter.state().isEmpty() || filter.state().equals(Json.word(charger.state())))
                .sorted(Comparator.comparing(ChargersPage::rank))
                .toList();
        return new ChargersPage(
                Paged.of(listed, request, charger -> charger),
                all.size(),
                found.stream().collect(Collectors.groupingBy(ShownCharger::state, TreeMap::new, Collectors.counting())),
                filter,
                node.sites().stream()
                        .filter(site -> !site.isServing())
                        .map(site -> site.settings().name())
                        .toList(),
                node.strangers().list(),
                SettingsForm.Choices.of(node.settings()),
                Endpoint.of(node, request),
                times);
    }

    /** The same list, cut down to one state. */
    public String linkTo(ChargerState state) {
        return "?search=%s&site=%s&state=%s"
                .formatted(Markup.url(filter.search().text()), Markup.url(filter.site()), Json.word(state));
    }

    public String adoption(ChargerStore.Unknown stranger) {
        return Markup.json(new Adoption(stranger.id()));
    }

    /** A row stays where it is while its cars take turns. */
    private static ChargerState rank(ShownCharger charger) {
        return charger.state() == ChargerState.CHARGING ? ChargerState.ONLINE : charger.state();
    }
}
