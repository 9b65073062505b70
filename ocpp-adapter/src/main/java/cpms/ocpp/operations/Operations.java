package cpms.ocpp.operations;

import static cpms.ocpp.operations.Payloads.call;
import static cpms.ocpp.operations.Payloads.object;

import com.google.gson.JsonObject;
import cpms.ocpp.commands.Commands;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An operator's wishes in the words of one version. Where 1.6 has none, those of its security whitepaper are used. An
 * outlet of null is the whole charger. What the version cannot say is a {@link RefusalException}.
 */
public final class Operations {

    /** What a charger can be asked to send. */
    public enum Message {
        BOOT("BootNotification"),
        HEARTBEAT("Heartbeat"),
        STATUS("StatusNotification"),
        METER_VALUES("MeterValues"),
        FIRMWARE_STATUS("FirmwareStatusNotification"),
        LOG_STATUS("DiagnosticsStatusNotification", "LogStatusNotification"),
        CERTIFICATE_REQUEST("SignChargePointCertificate", "SignChargingStationCertificate");

        private final String in16;
        private final String in201;

        Message(String inBoth) {
            this(inBoth, inBoth);
        }

        Message(String in16, String in201) {
            this.in16 = in16;
            this.in201 = in201;
        }
    }

    /** The logs that a charger keeps. */
    public enum Log {
        DIAGNOSTICS,
        SECURITY
    }

    /** Whom a root certificate vouches for. */
    public enum Root {
        BACKEND,
        MANUFACTURER
    }

    /** Who has signed an image of firmware, in PEM, and the signature, in Base64. */
    public record Signature(String certificate, String value) {}

    /** How OCPP names a certificate. */
    public record CertificateId(
            String hashAlgorithm, String issuerNameHash, String issuerKeyHash, String serialNumber) {}

    private static final int LONGEST_NAME = 50;

    private final boolean is16;

    public Operations(OcppVersion version) {
        is16 = version == OcppVersion.V16;
    }

    public int longestTag() {
        return is16 ? 20 : 36;
    }

    public int longestKey() {
        return is16 ? LONGEST_NAME : 3 * LONGEST_NAME + 2;
    }

    public int longestValue() {
        return is16 ? 500 : 1000;
    }

    public Request start(int outlet, @Nullable String tag) {
        String driver = tag == null ? Commands.REMOTE_TAG : tag;
        return is16
                ? call("RemoteStartTransaction", "connectorId", outlet, "idTag", driver)
                : call(
                        "RequestStartTransaction",
                        "evseId",
                        outlet,
                        "remoteStartId",
                        freshId(),
                        "idToken",
                        token(driver, "Central"));
    }

    public Request stop(String transactionId) {
        if (!is16) {
            return call("RequestStopTransaction", "transactionId", transactionId);
        }
        try {
            return call("RemoteStopTransaction", "transactionId", Integer.valueOf(transactionId));
        } catch (NumberFormatException e) {
            throw RefusalException.malformed("the transaction began under OCPP 2.0.1; end it at the charger");
        }
    }

    public Request reset(boolean hard) {
        return call("Reset", "type", hard ? either("Hard", "Immediate") : either("Soft", "OnIdle"));
    }

    public Request unlock(int outlet) {
        return is16
                ? call("UnlockConnector", "connectorId", outlet)
                : call("UnlockConnector", "evseId", outlet, "connectorId", 1);
    }

    public Request setAvailability(@Nullable Integer outlet, boolean available) {
        String state = available ? "Operative" : "Inoperative";
        return is16
                ? call("ChangeAvailability", "connectorId", outlet == null ? 0 : outlet, "type", state)
                : call("ChangeAvailability", "evse", evse(outlet, null), "operationalStatus", state);
    }

    public Request trigger(Message message, @Nullable Integer outlet) {
        if (is16) {
            String action = message == Message.CERTIFICATE_REQUEST ? "ExtendedTriggerMessage" : "TriggerMessage";
            return call(action, "requestedMessage", message.in16, "connectorId", outlet);
        }
        // A station may reject a trigger for a status unless it names a connector.
        JsonObject evse = evse(outlet, message == Message.STATUS ? Integer.valueOf(1) : null);
        return call("TriggerMessage", "requestedMessage", message.in201, "evse", evse);
    }

    /** Asks for the running transaction's readings, which in 2.0.1 are not those of MeterValues. */
    public Request askForReading(int outlet) {
        return is16
                ? trigger(Message.METER_VALUES, outlet)
                : call("TriggerMessage", "requestedMessage", "TransactionEvent", "evse", evse(outlet, null));
    }

    /** With no keys, all are asked for. */
    public Request getConfiguration(List<String> keys) {
        if (is16) {
            return call("GetConfiguration", "key", keys.isEmpty() ? null : keys);
        }
        return keys.isEmpty()
                ? call("GetBaseReport", "requestId", freshId(), "reportBase", "ConfigurationInventory")
                : call(
                        "GetVariables",
                        "getVariableData",
                        keys.stream().map(key -> variable(key, null)).toList());
    }

    public Request setConfiguration(String key, String value) {
        return is16
                ? call("ChangeConfiguration", "key", key, "value", value)
                : call("SetVariables", "setVariableData", List.of(variable(key, value)));
    }

    public Request clearCache() {
        return call("ClearCache");
    }

    /** In 2.0.1 a station compares the type of the tag too. */
    public Request reserve(long id, @Nullable Integer outlet, String tag, String tagType, Instant expiry) {
        return is16
                ? call(
                        "ReserveNow",
                        "reservationId",
                        id,
                        "connectorId",
                        outlet == null ? 0 : outlet,
                        "idTag",
                        tag,
                        "expiryDate",
                        expiry)
                : call(
                        "ReserveNow",
                        "id",
                        id,
                        "evseId",
                        outlet,
                        "idToken",
                        token(tag, tagType),
                        "expiryDateTime",
                        expiry);
    }

    public Request cancelReservation(long id) {
        return call("CancelReservation", "reservationId", id);
    }

    public Request updateFirmware(String location, Instant fetchAt, @Nullable Signature signature) {
        if (is16 && signature == null) {
            return call("UpdateFirmware", "location", location, "retrieveDate", fetchAt);
        }
        JsonObject firmware = object("location", location, "retrieveDateTime", fetchAt);
        if (signature != null) {
            firmware.addProperty("signingCertificate", signature.certificate());
            firmware.addProperty("signature", signature.value());
        }
        return call(either("SignedUpdateFirmware", "UpdateFirmware"), "requestId", freshId(), "firmware", firmware);
    }

    public Request getLog(Log log, String location, @Nullable Instant from, @Nullable Instant to) {
        if (is16 && log == Log.DIAGNOSTICS) {
            return call("GetDiagnostics", "location", location, "startTime", from, "stopTime", to);
        }
        JsonObject where = object("remoteLocation", location, "oldestTimestamp", from, "latestTimestamp", to);
        String type = log == Log.SECURITY ? "SecurityLog" : "DiagnosticsLog";
        return call("GetLog", "requestId", freshId(), "logType", type, "log", where);
    }

    public Request transferData(String vendorId, @Nullable String messageId, @Nullable String data) {
        return call("DataTransfer", "vendorId", vendorId, "messageId", messageId, "data", data);
    }

    public Request getCompositeSchedule(int outlet, int seconds) {
        return call("GetCompositeSchedule", either("connectorId", "evseId"), outlet, "duration", seconds);
    }

    public Request listCertificates(Root root) {
        return call("GetInstalledCertificateIds", "certificateType", is16 ? name(root) : List.of(name(root)));
    }

    public Request installCertificate(Root root, String pem) {
        return call("InstallCertificate", "certificateType", name(root), "certificate", pem);
    }

    public Request deleteCertificate(CertificateId id) {
        JsonObject hashes = object("hashAlgorithm", id.hashAlgorithm(), "serialNumber", id.serialNumber());
        hashes.addProperty("issuerNameHash", id.issuerNameHash());
        hashes.addProperty("issuerKeyHash", id.issuerKeyHash());
        return call("DeleteCertificate", "certificateHashData", hashes);
    }

    /** Answers the charger's request for a certificate of its own. */
    public Request returnCertificate(String chain) {
        return call(
                "CertificateSigned",
                "certificateChain",
                chain,
                "certificateType",
                is16 ? null : "ChargingStationCertificate");
    }

    private String name(Root root) {
        return root == Root.BACKEND
                ? either("CentralSystemRootCertificate", "CSMSRootCertificate")
                : "ManufacturerRootCertificate";
    }

    private String either(String in16, String in201) {
        return is16 ? in16 : in201;
    }

    /** It is only echoed back to us, so it need not be kept. */
    private static int freshId() {
        return ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE);
    }

    private static JsonObject token(String tag, String type) {
        return object("idToken", tag, "type", type);
    }

    private static @Nullable JsonObject evse(@Nullable Integer outlet, @Nullable Integer connector) {
        return outlet == null ? null : object("id", outlet, "connectorId", connector);
    }

    private static JsonObject variable(String key, @Nullable String value) {
        String[] names = key.split("\\.", 3);
        if (names.length < 2 || Stream.of(names).anyMatch(name -> name.isEmpty() || name.length() > LONGEST_NAME)) {
            throw RefusalException.malformed(
                    "this charger speaks OCPP 2.0.1; write a key as Component.Variable, like OCPPCommCtrlr.HeartbeatInterval");
        }
        JsonObject variable = object("name", names[1], "instance", names.length == 3 ? names[2] : null);
        return object("component", object("name", names[0]), "variable", variable, "attributeValue", value);
    }
}
