package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A connector's state has changed. It says whether a car is there, but not whether that charges. */
record StatusNotification(Reporter reporter, Station station) implements Router.Handler<StatusNotification.Request> {

    record Request(
            @Nullable ZonedDateTime timestamp,
            @Nullable String connectorStatus,
            @Nullable Integer evseId,
            @Nullable Integer connectorId) {}

    @Override
    public CompletableFuture<JsonObject> handle(Request request) {
        int outlet = Fields.number(request.evseId(), 0, "evseId");
        int connector = Fields.number(Objects.requireNonNullElse(request.connectorId(), 1), 0, "connectorId");
        OutletStatus status = meaning(Fields.required(request.connectorStatus(), "connectorStatus"));
        Instant at = Timestamps.plausible(request.timestamp(), reporter.now());
        List<Report> reports = new ArrayList<>();
        if (outlet > 0) {
            station.outlet(outlet)
                    .connectorIs(connector, status)
                    .ifPresent(news -> reports.add(new Report.Status(outlet, news, at)));
        }
        return reporter.report(reports).thenApply(stored -> new JsonObject());
    }

    private static OutletStatus meaning(String connectorStatus) {
        return switch (connectorStatus) {
            case "Available", "Reserved" -> OutletStatus.AVAILABLE;
            case "Occupied" -> OutletStatus.PLUGGED;
            case "Unavailable", "Faulted" -> OutletStatus.UNAVAILABLE;
            default -> throw Fields.unknownValue("connectorStatus");
        };
    }
}
