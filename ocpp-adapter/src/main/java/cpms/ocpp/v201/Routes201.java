package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.operations.Notices;
import java.util.Map;
import java.util.Set;

/** Which calls of OCPP 2.0.1 go where. */
public final class Routes201 {
    private static final Set<String> UNSUPPORTED = Set.of("""
            CancelReservation CertificateSigned ChangeAvailability ClearCache ClearChargingProfile ClearDisplayMessage
            ClearVariableMonitoring CostUpdated CustomerInformation DeleteCertificate Get15118EVCertificate
            GetBaseReport GetCertificateStatus GetChargingProfiles GetCompositeSchedule GetDisplayMessages
            GetInstalledCertificateIds GetLocalListVersion GetLog GetMonitoringReport GetReport GetTransactionStatus
            GetVariables InstallCertificate PublishFirmware
            RequestStartTransaction RequestStopTransaction ReserveNow Reset SendLocalList SetChargingProfile
            SetDisplayMessage SetMonitoringBase SetMonitoringLevel SetNetworkProfile SetVariableMonitoring SetVariables TriggerMessage UnlockConnector UnpublishFirmware UpdateFirmware
            """.split("\\s"));

    private Routes201() {}

    public static Router to(Reporter reporter, Station station, int outlets) {
        return new Router(UNSUPPORTED)
                .on("Authorize", Authorize.Request.class, new Authorize(reporter))
                .on("BootNotification", BootNotification.Request.class, new BootNotification(reporter, station))
                .on("MeterValues", MeterValues.Request.class, new MeterValues(reporter))
                .on("NotifyEVChargingNeeds", NotifyEvChargingNeeds.Request.class, new NotifyEvChargingNeeds(reporter))
                .on(
                        "NotifyEvent",
                        NotifyEvent.Request.class,
                        new NotifyEvent(new StatusNotification(reporter, station)))
                .on("StatusNotification", StatusNotification.Request.class, new StatusNotification(reporter, station))
                .on(
                        "TransactionEvent",
                        TransactionEvent.Request.class,
                        new TransactionEvent(reporter, station, outlets))
                .on("SignCertificate", JsonObject.class, Notices::answerCertificateRequest)
                .answer("DataTransfer", () -> Map.of("status", "UnknownVendorId"))
                .answerLater("Heartbeat", () -> reporter.timeToGive().thenApply(time -> Map.of("currentTime", time)))
                .answer("NotifyEVChargingSchedule", () -> Map.of("status", "Accepted"))
                .acknowledge(
                        "ClearedChargingLimit",
                        "FirmwareStatusNotification",
                        "LogStatusNotification",
                        "NotifyChargingLimit",
                        "NotifyCustomerInformation",
                        "NotifyDisplayMessages",
                        "NotifyMonitoringReport",
                        "NotifyReport",
                        "PublishFirmwareStatusNotification",
                        "ReportChargingProfiles",
                        "ReservationStatusUpdate",
                        "SecurityEventNotification");
    }
}
