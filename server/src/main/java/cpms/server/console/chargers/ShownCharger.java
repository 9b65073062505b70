package cpms.server.console.chargers;

import cpms.core.agent.SiteView;
import cpms.core.effects.Alert;
import cpms.db.chargers.ChargerModel;
import cpms.ocpp.Connection;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.console.alerts.Explanation;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Search;
import cpms.server.console.frame.Words;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.registry.Refusals;
import cpms.server.web.Sites;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A charger at one moment, in the words that its pages use.
 *
 * @param connection null while it is offline
 * @param refusal null unless it is offline, and has been turned away
 * @param model null until it has booted
 * @param alerts those that are open
 */
public record ShownCharger(
        SiteView site,
        SiteView.ChargerView view,
        @Nullable Connection connection,
        Refusals.@Nullable Refusal refusal,
        @Nullable ChargerModel model,
        List<Alert> alerts,
        LocalTimes times) {

    static List<ShownCharger> allAt(SiteHost host, Node node, Map<String, ChargerModel> models, LocalTimes times) {
        SiteView site = Sites.view(host);
        Map<String, List<Alert>> alerts =
                site.alerts().stream().collect(Collectors.groupingBy(ShownCharger::chargerOf));
        return site.chargers().stream()
                .map(view -> {
                    String id = view.settings().id();
                    return new ShownCharger(
                            site,
                            view,
                            node.connection(id).orElse(null),
                            node.refusal(id).orElse(null),
                            models.get(id),
                            alerts.getOrDefault(id, List.of()),
                            times);
                })
                .toList();
    }

    public String id() {
        return view.settings().id();
    }

    /** In the console, and in the API. */
    public String path() {
        return "/chargers/" + Markup.url(id());
    }

    public ChargerState state() {
        return ChargerState.of(view, fault() != null, !alerts.isEmpty(), refusal != null);
    }

    public @Nullable String fault() {
        return connection == null ? null : connection.fault();
    }

    /** What is wrong with it, or nothing. */
    public String trouble() {
        if (refusal != null) {
            return Words.sentence(refusal.cause().split(";", 2)[0]);
        }
        return fault() != null
                ? "It reports " + fault() + "."
                : alerts.stream()
                        .filter(alert -> alert.kind() != Alert.Kind.CHARGER_OFFLINE)
                        .map(alert -> Explanation.of(alert.kind()).title())
                        .distinct()
                        .collect(Collectors.joining(", "));
    }

    public String make() {
        return model == null ? "" : model.vendor() + " " + model.model();
    }

    /** {@code 2 × 11 kW}. */
    public String rating() {
        return (outlets() > 1 ? outlets() + "\u00a0×\u00a0" : "")
                + Words.kw(view.settings().ratedW());
    }

    /** The highest number of an outlet, which may have been learnt from the charger. */
    public int outlets() {
        return view.outlets().stream()
                .mapToInt(SiteView.OutletView::number)
                .max()
                .orElse(view.settings().outlets());
    }

    public long cars() {
        return view.outlets().stream().filter(outlet -> outlet.car() != null).count();
    }

    public long powerW() {
        return view.outlets().stream()
                .mapToLong(outlet -> outlet.likelyW(times.now()))
                .sum();
    }

    public boolean speaks16() {
        return connection == null
                ? model == null || model.ocppVersion().equals(OcppVersion.V16.label())
                : connection.version().equals(OcppVersion.V16.label());
    }

    boolean isFoundBy(Search search) {
        return search.finds(id())
                || search.finds(make())
                || (model != null && (search.finds(model.serial()) || search.finds(model.firmware())));
    }

    /** Empty for an alert about a site, whose name may be a charger's id too. */
    private static String chargerOf(Alert alert) {
        return Explanation.of(alert.kind()).about() == Explanation.About.CHARGER
                ? alert.subject().replaceFirst("/\\d+$", "")
                : "";
    }
}
