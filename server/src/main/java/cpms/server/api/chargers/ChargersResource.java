package cpms.server.api.chargers;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.annotation.JsonRawValue;
import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.SiteSettings;
import cpms.db.chargers.ChargerModel;
import cpms.ocpp.Connection;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.registry.Listing;
import cpms.server.tags.LocalLists;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import cpms.server.web.Span;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /chargers}: each charger's settings, connection and outlets, now. */
final class ChargersResource {

    /** A charger. What it says of itself is null until it has booted, and its unit is null while it is offline. */
    record Item(
            String id,
            String site,
            long ratedW,
            int phases,
            int voltage,
            int outletCount,
            boolean online,
            boolean adopted,
            boolean outsideLedger,
            String trust,
            long clockAheadSeconds,
            @Nullable String ocppVersion,
            @Nullable String vendor,
            @Nullable String model,
            @Nullable String serial,
            @Nullable String firmware,
            @Nullable String unit,
            @Nullable Integer statedOutletCount,
            @Nullable String fault,
            @Nullable RefusalItem refusal,
            Map<String, Long> repairs,
            List<OutletItem> outlets,
            @JsonRawValue @Nullable String settings,
            boolean passwordPending,
            LocalLists.@Nullable Status localList) {}

    record OutletItem(
            int number,
            String status,
            long powerW,
            List<Span> plan,
            @Nullable Long sessionId,
            @Nullable String reason) {}

    record RefusalItem(OffsetDateTime at, String address, String cause) {}

    private record Located(SiteSettings site, SiteView.ChargerView charger) {}

    private final Node node;
    private final Sites sites;

    ChargersResource(Node node, Sites sites) {
        this.node = node;
        this.sites = sites;
    }

    Page<Item> list(Request request) {
        List<Located> all = Sites.withoutStandbys(node.sites()).stream()
                .flatMap(site -> Sites.view(site).chargers().stream().map(view -> new Located(site.settings(), view)))
                .toList();
        Page<Located> page = Page.of(all, request, each -> each);
        return new Page<>(items(page.items()), page.next());
    }

    Item get(Request request) {
        return find(request)
                .map(charger -> items(List.of(charger)).get(0))
                .orElseThrow(() -> Sites.noCharger(request.id()));
    }

    Optional<TrustItem> trust(Request request) {
        return find(request).map(found -> TrustItem.of(found.charger().trust()));
    }

    private Optional<Located> find(Request request) {
        SiteHost site = sites.ofCharger(request.id());
        return Sites.view(site).chargers().stream()
                .filter(view -> view.settings().id().equals(request.id()))
                .findAny()
                .map(view -> new Located(site.settings(), view));
    }

    TrustItem putTrust(Request request) {
        String id = request.id();
        SiteHost site = sites.ofCharger(id);
        String word = new Body(request, "{\"trust\": \"follows-plan\"}", "trust")
                .field("trust")
                .asText();
        Map<String, Trust> levels = new LinkedHashMap<>();
        Stream.of(Trust.values()).forEach(level -> levels.put(Json.word(level), level));
        Trust trust = levels.get(word);
        if (trust == null) {
            throw new Problem(400, "trust is " + quote(word) + "; give one of " + String.join(", ", levels.keySet()));
        }
        Sites.submit(site, new Event.TrustSet(id, trust));
        return TrustItem.of(trust);
    }

    private List<Item> items(List<Located> chargers) {
        Map<String, ChargerModel> models = node.history().chargerModels();
        Map<String, LocalLists.Status> lists = node.localLists()
                .statuses(chargers.stream()
                        .collect(Collectors.toMap(
                                each -> each.charger().settings().id(), Located::site)));
        Map<String, Map<String, Long>> repairs = node.messages().repairs();
        return chargers.stream()
                .map(each -> item(each.site(), each.charger(), models, lists, repairs))
                .toList();
    }

    private Item item(
            SiteSettings site,
            SiteView.ChargerView view,
            Map<String, ChargerModel> models,
            Map<String, LocalLists.Status> lists,
            Map<String, Map<String, Long>> repairs) {
        ChargerSettings settings = view.settings();
        Optional<ChargerModel> model = Optional.ofNullable(models.get(settings.id()));
        Optional<Connection> connection = node.connection(settings.id());
        Optional<Listing> listing = node.registrar().find(settings.id());
        return new Item(
                settings.id(),
                site.name(),
                settings.ratedW(),
                settings.phases(),
                settings.voltage(),
                settings.outlets(),
                view.online(),
                view.adopted(),
                view.outlets().isEmpty() || (view.trust() == Trust.OUT_OF_SERVICE && !view.online()),
                Json.word(view.trust()),
                view.clockAhead().toSeconds(),
                connection
                        .map(Connection::version)
                        .or(() -> model.map(ChargerModel::ocppVersion))
                        .orElse(null),
                model.map(ChargerModel::vendor).orElse(null),
                model.map(ChargerModel::model).orElse(null),
                model.map(ChargerModel::serial).orElse(null),
                model.map(ChargerModel::firmware).orElse(null),
                connection.map(Connection::unit).orElse(null),
                connection.map(Connection::outlets).orElse(null),
                connection.map(Connection::fault).orElse(null),
                node.refusal(settings.id())
                        .map(last -> new RefusalItem(Json.time(last.at(), site.zone()), last.address(), last.cause()))
                        .orElse(null),
                repairs.getOrDefault(settings.id(), Map.of()),
                view.outlets().stream().map(outlet -> item(outlet, site.zone())).toList(),
                listing.map(Listing::json).orElse(null),
                listing.filter(known -> known.passwords().size() > 1).isPresent(),
                lists.get(settings.id()));
    }

    private static OutletItem item(SiteView.OutletView outlet, ZoneId zone) {
        SiteView.CarView car = outlet.car();
        return new OutletItem(
                outlet.number(),
                Json.word(outlet.status()),
                outlet.powerW(),
                outlet.plan().stream().map(stretch -> Span.of(stretch, zone)).toList(),
                car == null ? null : car.session().id(),
                car == null ? null : Json.word(car.reason()));
    }
}
