package cpms.server.console.chargers;

import cpms.core.settings.SiteSettings;
import cpms.db.sites.History;
import cpms.ocpp.operations.Notice;
import cpms.server.console.cars.Bay;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.node.Node;
import cpms.server.tags.LocalLists;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a charger is, and how it is doing.
 *
 * @param localList null until it has accepted one
 * @param lastCheck null unless the result of a commissioning check is kept
 * @param repairs for each kind, how many of its frames have needed it
 */
public record ChargerPage(
        ShownCharger charger,
        List<Bay> bays,
        LocalLists.@Nullable Status localList,
        Map<String, Long> repairs,
        History.@Nullable StoredNotice lastCheck,
        Endpoint endpoint)
        implements View {

    private record OutletForm(int outlet) {}

    static ChargerPage of(ShownCharger charger, Node node, Request request) {
        String id = charger.id();
        SiteSettings site = new Sites(node).named(charger.site().name()).settings();
        return new ChargerPage(
                charger,
                Bay.allAt(charger.site(), charger.times()).stream()
                        .filter(bay -> bay.charger().settings().id().equals(id))
                        .toList(),
                node.localLists().statuses(Map.of(id, site)).get(id),
                node.messages().repairs().getOrDefault(id, Map.of()),
                node.history().notices(id, Notice.Kind.CHECK, null, 1).items().stream()
                        .findFirst()
                        .orElse(null),
                Endpoint.of(node, request));
    }

    public String clock() {
        Duration ahead = charger.view().clockAhead();
        if (ahead.isZero()) {
            return "No error seen";
        }
        return Words.duration(ahead.abs()) + (ahead.isNegative() ? " behind" : " ahead");
    }

    public String tagsHeld() {
        return localList == null
                ? "None sent"
                : Words.count(localList.entries(), "tag") + (localList.inStep() ? ", up to date" : ", out of date");
    }

    /** The few that are offered beside an outlet. */
    public List<Operation> shortcuts(Bay bay) {
        return Stream.of(bay.car().isPresent() ? Operation.STOP : Operation.START, Operation.UNLOCK)
                .filter(operation -> operation.obstacle(charger).isEmpty())
                .toList();
    }

    public String outletForm(Bay bay) {
        return Markup.json(new OutletForm(bay.outlet().number()));
    }
}
