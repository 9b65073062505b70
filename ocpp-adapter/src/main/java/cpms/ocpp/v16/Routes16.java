package cpms.ocpp.v16;

import com.google.gson.JsonObject;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Sightings;
import cpms.ocpp.operations.Notices;
import eu.chargetime.ocpp.model.core.AuthorizeRequest;
import eu.chargetime.ocpp.model.core.BootNotificationRequest;
import eu.chargetime.ocpp.model.core.DataTransferConfirmation;
import eu.chargetime.ocpp.model.core.DataTransferStatus;
import eu.chargetime.ocpp.model.core.HeartbeatConfirmation;
import java.util.HashSet;
import java.util.Set;

/** Which calls of OCPP 1.6 go where. */
public final class Routes16 {
    private static final Set<String> UNSUPPORTED = Set.of("""
            CancelReservation CertificateSigned ChangeAvailability ChangeConfiguration ClearCache ClearChargingProfile
            DeleteCertificate ExtendedTriggerMessage GetCompositeSchedule GetConfiguration GetDiagnostics
            GetInstalledCertificateIds GetLocalListVersion GetLog InstallCertificate RemoteStartTransaction
            RemoteStopTransaction ReserveNow Reset SendLocalList SetChargingProfile
            SignedUpdateFirmware TriggerMessage UnlockConnector UpdateFirmware
            """.split("\\s"));

    private Routes16() {}

    public static Router to(Reporter reporter) {
        Set<Integer> started = new HashSet<>();
        return new Router(UNSUPPORTED)
                .on("Authorize", AuthorizeRequest.class, new Authorize(reporter))
                .on("BootNotification", BootNotificationRequest.class, new BootNotification(reporter))
                .on(
                        "MeterValues",
                        MeterValues.Request.class,
                        new MeterValues(reporter, new Sightings(reporter), started))
                .on("StartTransaction", StartTransaction.Request.class, new StartTransaction(reporter, started))
                .on("StatusNotification", StatusNotification.Request.class, new StatusNotification(reporter))
                .on("StopTransaction", StopTransaction.Request.class, new StopTransaction(reporter))
                .on("SignCertificate", JsonObject.class, Notices::answerCertificateRequest)
                .answer("DataTransfer", () -> new DataTransferConfirmation(DataTransferStatus.UnknownVendorId))
                .answerLater("Heartbeat", () -> reporter.timeToGive().thenApply(HeartbeatConfirmation::new))
                .acknowledge(
                        "DiagnosticsStatusNotification",
                        "FirmwareStatusNotification",
                        "LogStatusNotification",
                        "SecurityEventNotification",
                        "SignedFirmwareStatusNotification");
    }
}
