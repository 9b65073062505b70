package cpms.ocpp.v16;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import eu.chargetime.ocpp.model.core.ChargePointStatus;
import eu.chargetime.ocpp.model.core.StatusNotificationConfirmation;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A connector's state has changed. Connector 0 is the charger itself, which has no car. */
record StatusNotification(Reporter reporter) implements Router.Handler<StatusNotification.Request> {

    /** @param status null where the repair stage has found it to be no news */
    record Request(
            int connectorId,
            @Nullable ChargePointStatus status,
            @Nullable String errorCode,
            Instant timestamp) {}

    @Override
    public CompletableFuture<StatusNotificationConfirmation> handle(Request request) {
        int outlet = Fields.number(request.connectorId(), 0, "connectorId");
        ChargePointStatus status = request.status();
        List<Report> reports = new ArrayList<>();
        if (status != null) {
            reporter.fault(
                    outlet,
                    status == ChargePointStatus.Faulted ? Objects.toString(request.errorCode(), "Faulted") : null);
            if (outlet > 0) {
                reports.add(new Report.Status(outlet, meaning(status), request.timestamp()));
            }
        }
        return reporter.report(reports).thenApply(stored -> new StatusNotificationConfirmation());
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
