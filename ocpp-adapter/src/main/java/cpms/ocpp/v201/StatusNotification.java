package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A connector's state has changed. It says whether a car is there, but not whether that charges. */
record StatusNotification(Reporter reporter, Station station) implements Router.Handler<StatusNotification.Request> {

    /** @param connectorStatus null where the repair stage has found it to be no news */
    record Request(Instant timestamp, @Nullable String connectorStatus, int evseId, int connectorId) {}

    @Override
    public CompletableFuture<JsonObject> handle(Request request) {
        int outlet = Fields.number(request.evseId(), 0, "evseId");
        int connector = Fields.number(request.connectorId(), 0, "connectorId");
        String status = request.connectorStatus();
        List<Report> reports = new ArrayList<>();
        if (status != null) {
            reporter.fault(outlet, status.equals("Faulted") ? status : null);
        }
        if (status != null && outlet > 0) {
            station.outlet(outlet)
                    .connectorIs(connector, meaning(status), status.equals("Faulted"))
                    .ifPresent(news -> reports.add(new Report.Status(outlet, news, request.timestamp())));
        }
        return reporter.report(reports).thenApply(stored -> new JsonObject());
    }

    private static OutletStatus meaning(String connectorStatus) {
        return switch (connectorStatus) {
            case "Available", "Reserved" -> OutletStatus.AVAILABLE;
            case "Occupied" -> OutletStatus.PLUGGED;
            default -> OutletStatus.UNAVAILABLE;
        };
    }
}
