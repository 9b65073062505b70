package cpms.ocpp.v16;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import eu.chargetime.ocpp.model.core.BootNotificationConfirmation;
import eu.chargetime.ocpp.model.core.BootNotificationRequest;
import eu.chargetime.ocpp.model.core.RegistrationStatus;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** The charger has started. It is always accepted, having already shown its password. */
record BootNotification(Reporter reporter) implements Router.Handler<BootNotificationRequest> {

    @Override
    public CompletableFuture<BootNotificationConfirmation> handle(BootNotificationRequest request) {
        return reporter.booted(
                        Objects.toString(request.getChargePointVendor(), ""),
                        Objects.toString(request.getChargePointModel(), ""),
                        Fields.optionalText(request.getChargePointSerialNumber()),
                        Fields.optionalText(request.getFirmwareVersion()))
                .thenCompose(stored -> reporter.timeToGive())
                .thenApply(time -> new BootNotificationConfirmation(
                        time, (int) Reporter.HEARTBEAT.toSeconds(), RegistrationStatus.Accepted));
    }
}
