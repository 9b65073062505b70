package cpms.server.console.chargers;

import cpms.db.sites.History;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Search;
import cpms.server.console.frame.View;
import cpms.server.web.Request;
import java.util.Set;

/** The calls that a charger has been sent, and what came of each. */
public record CommandsPage(ShownCharger charger, Search search, Paged<History.Call> calls) implements View {
    private static final Set<String> SUCCESSES = Set.of("Accepted", "Answered", "Unlocked");
    private static final Set<String> UNFINISHED = Set.of("Pending", "Scheduled", "RebootRequired");

    static CommandsPage of(ShownCharger charger, History history, Request request) {
        Search search = Search.of(request);
        return new CommandsPage(
                charger,
                search,
                Paged.of(
                        history.callsWith(search.text(), charger.id(), request.cursor(), request.limit()),
                        request,
                        call -> call));
    }

    /** The CSS class of its outcome. */
    public String tone(History.Call call) {
        if (call.action().equals("ClearChargingProfile") && call.outcome().equals("Unknown")) {
            // There was nothing to clear, as is usual when a charger is adopted.
            return "";
        }
        return SUCCESSES.contains(call.outcome()) ? "good" : UNFINISHED.contains(call.outcome()) ? "waiting" : "warn";
    }
}
