package cpms.ocpp.v16;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import eu.chargetime.ocpp.model.core.ChargePointStatus;
import eu.chargetime.ocpp.model.core.StatusNotificationConfirmation;
import eu.chargetime.ocpp.model.core.StatusNotificationRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A connector's state has changed. Connector 0 is the charger itself, which has no car. */
record StatusNotification(Reporter reporter) implements Router.Handler<StatusNotificationRequest> {

    @Override
    public CompletableFuture<StatusNotificationConfirmation> handle(StatusNotificationRequest request) {
        int outlet = Fields.number(request.getConnectorId(), 0, "connectorId");
        Report report = new Report.Status(
                outlet,
                meaning(Fields.required(request.getStatus(), "status")),
                Timestamps.plausible(request.getTimestamp(), reporter.now()));
        return reporter.report(outlet == 0 ? List.of() : List.of(report))
                .thenApply(stored -> new StatusNotificationConfirmation());
    }

    private static OutletStatus meaning(ChargePointStatus status) {
        return switch (status) {
            case Available, Reserved -> OutletStatus.AVAILABLE;
            case Preparing -> OutletStatus.PLUGGED;
            case Charging -> OutletStatus.CHARGING;
            case SuspendedEVSE -> OutletStatus.HELD_BY_CHARGER;
            case SuspendedEV -> OutletStatus.HELD_BY_CAR;
            case Finishing -> OutletStatus.FINISHED;
            case Unavailable, Faulted -> OutletStatus.UNAVAILABLE;
        };
    }
}
