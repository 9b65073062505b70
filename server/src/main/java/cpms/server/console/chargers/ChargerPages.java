package cpms.server.console.chargers;

import static cpms.config.InputException.quote;

import cpms.db.chargers.ChargerModel;
import cpms.db.sites.History;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Role;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The paths of this section. */
public final class ChargerPages {
    private final Pages pages;
    private final Node node;

    private ChargerPages(Pages pages, Node node) {
        this.pages = pages;
        this.node = node;
    }

    public static void add(Pages pages, Node node) {
        ChargerPages section = new ChargerPages(pages, node);
        History history = node.history();
        pages.add("/chargers", section::list);
        section.addTab("", Role.VIEWER, (charger, request) -> ChargerPage.of(charger, node, request));
        section.addTab("/operations", Role.VIEWER, (charger, request) -> OperationsPage.of(charger, history));
        section.addTab("/settings", Role.VIEWER, (charger, request) -> SettingsPage.of(charger, node));
        section.addTab("/commands", Role.OPERATOR, (charger, request) -> CommandsPage.of(charger, history, request));
        section.addTab(
                "/messages", Role.OPERATOR, (charger, request) -> MessagesPage.of(charger, node.messages(), request));
        section.addTab("/notices", Role.VIEWER, (charger, request) -> NoticesPage.of(charger, history, request));
    }

    private View list(Request request) {
        Map<String, ChargerModel> models = node.history().chargerModels();
        List<ShownCharger> all = node.sites().stream()
                .filter(SiteHost::isServing)
                .flatMap(site -> chargersAt(site, models).stream())
                .toList();
        return ChargersPage.of(
                all, node, pages.timesIn(node.sites().get(0).settings().zone()), request);
    }

    private void addTab(String path, Role role, BiFunction<ShownCharger, Request, View> tab) {
        pages.add("/chargers/:id" + path, role, request -> tab.apply(find(request.id()), request));
    }

    private ShownCharger find(String id) {
        return node.registrar().countedAt(id).flatMap(node::site).stream()
                .flatMap(site -> chargersAt(site, node.history().chargerModels()).stream())
                .filter(charger -> charger.id().equals(id))
                .findAny()
                .orElseThrow(
                        () -> new Problem(404, "there is no charger " + quote(id) + " here; it may have been removed"));
    }

    private List<ShownCharger> chargersAt(SiteHost site, Map<String, ChargerModel> models) {
        return ShownCharger.allAt(
                site, node, models, pages.timesIn(site.settings().zone()));
    }
}
