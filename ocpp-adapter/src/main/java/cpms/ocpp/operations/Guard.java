package cpms.ocpp.operations;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an operator's calls that could get round the ledger. A charger may read more leniently than we do, so an action
 * must be spelt as in the standard, and a call whose content matters may have no field but those that are checked here.
 *
 * @param released whether the charger has been given back, so that the ledger counts it as on whatever it is set to
 */
public record Guard(OcppVersion version, boolean released) {

    private static final String IN_BOTH = """
            CancelReservation CertificateSigned ChangeAvailability ClearCache ClearChargingProfile DataTransfer
            DeleteCertificate GetCompositeSchedule GetInstalledCertificateIds GetLocalListVersion GetLog
            InstallCertificate ReserveNow Reset SendLocalList SetChargingProfile TriggerMessage UnlockConnector
            UpdateFirmware
            """;
    private static final String ONLY_16 = """
            ChangeConfiguration ExtendedTriggerMessage GetConfiguration GetDiagnostics RemoteStartTransaction
            RemoteStopTransaction SignedUpdateFirmware
            """;
    private static final String ONLY_201 = """
            ClearDisplayMessage ClearVariableMonitoring CostUpdated CustomerInformation GetBaseReport
            GetChargingProfiles GetDisplayMessages GetMonitoringReport GetReport GetTransactionStatus GetVariables
            PublishFirmware RequestStartTransaction RequestStopTransaction SetDisplayMessage SetMonitoringBase
            SetMonitoringLevel SetNetworkProfile SetVariableMonitoring SetVariables UnpublishFirmware
            """;

    /** Vendors carry standard calls inside their own, and name their own for what they do. */
    private static final Pattern TELLTALE = Pattern.compile(
            "chargingprofile|chargeprofile|chargingschedule|(remote|request)start|start(transaction|charg)|setvariables"
                    + "|changeconfiguration|setnetworkprofile|(set|max)(current|power|limit)|(current|power|charging)limit");

    private static final String RELEASE = "release the charger first, so that the ledger counts it as on";

    /** The calls that a backend may make in a version. */
    public static List<String> actions(OcppVersion version) {
        return List.of((IN_BOTH + (version == OcppVersion.V16 ? ONLY_16 : ONLY_201)).split("\\s"));
    }

    /** Such a call is safe only at a charger that holds the zero default, which is for the caller to see to. */
    public static boolean starts(Request request) {
        return request.action().endsWith("StartTransaction");
    }

    /** The transaction that a checked call ends. */
    public static Optional<String> stops(Request request) {
        return request.action().endsWith("StopTransaction")
                ? Optional.of(request.payload().get("transactionId").getAsString())
                : Optional.empty();
    }

    /** Throws a {@link RefusalException} unless the call may be sent. */
    public void check(Request request) {
        checkAction(request.action());
        JsonObject payload = request.payload();
        switch (request.action()) {
            case "SetChargingProfile", "ClearChargingProfile" ->
                throw RefusalException.unsafe("only cpms may set or clear profiles, since its ledger counts on them;"
                        + " set a limit profile or a need, or release the charger to clear ours");
            case "RemoteStartTransaction" -> checkStart(payload, "connectorId", "idTag");
            case "RequestStartTransaction" -> checkStart(payload, "evseId", "remoteStartId", "idToken", "groupIdToken");
            case "RemoteStopTransaction", "RequestStopTransaction" -> checkStop(payload);
            case "ChangeConfiguration" -> {
                only(payload, "the payload", "key", "value");
                checkSetting(text(payload, "key"), text(payload, "value"));
            }
            case "SetVariables" -> checkVariables(payload);
            case "SetNetworkProfile" -> unlessReleased("a network profile can move the charger to another backend");
            case "DataTransfer" -> checkVendorData(payload);
            default -> {}
        }
        checkCustomData(payload);
    }

    private void checkAction(String action) {
        List<String> actions = actions(version);
        if (!actions.contains(action)) {
            String cure = actions.stream()
                    .filter(action.strip()::equalsIgnoreCase)
                    .findAny()
                    .map(known -> "write it as " + known)
                    .orElseGet(() -> "give one of " + String.join(", ", new TreeSet<>(actions)));
            throw RefusalException.malformed(
                    "the action is not a backend's call in OCPP " + version.label() + "; " + cure);
        }
    }

    private static void checkStart(JsonObject payload, String... fields) {
        if (payload.keySet().stream().anyMatch(name -> SettingRules.plain(name).contains("profile"))) {
            throw RefusalException.unsafe(
                    "a profile in a remote start would give power that the ledger has not admitted;"
                            + " leave it out, and the car gets its plan once it has started");
        }
        only(payload, "the payload", fields);
    }

    /** The site has to be told of the very transaction that the charger will stop. */
    private void checkStop(JsonObject payload) {
        only(payload, "the payload", "transactionId");
        if (version == OcppVersion.V201) {
            text(payload, "transactionId");
        } else if (!String.valueOf(payload.get("transactionId")).matches("-?\\d{1,10}")) {
            throw RefusalException.malformed("transactionId must be a whole number, as its session shows it");
        }
    }

    private void checkVariables(JsonObject payload) {
        only(payload, "the payload", "setVariableData");
        if (!(payload.get("setVariableData") instanceof JsonArray changes)) {
            throw RefusalException.malformed("setVariableData must be a list");
        }
        for (JsonElement each : changes) {
            JsonObject change = only(
                    each, "an item of setVariableData", "component", "variable", "attributeType", "attributeValue");
            JsonObject component = only(change.get("component"), "component", "name", "instance", "evse");
            JsonObject variable = only(change.get("variable"), "variable", "name", "instance");
            String instance = variable.has("instance") ? "." + text(variable, "instance") : "";
            checkSetting(
                    text(component, "name") + "." + text(variable, "name") + instance, text(change, "attributeValue"));
        }
    }

    private void checkSetting(String key, String value) {
        if (!key.matches("[ -~]+")) {
            throw RefusalException.malformed("the name of a setting must be printable ASCII");
        }
        SettingRules.against(key, value).ifPresent(rule -> {
            String cause = key + " " + rule.harm();
            if (rule.cure() != null) {
                throw RefusalException.unsafe(cause + "; " + rule.cure());
            }
            unlessReleased(cause);
        });
    }

    private void checkCustomData(JsonElement json) {
        if (json instanceof JsonArray items) {
            items.forEach(this::checkCustomData);
        } else if (json instanceof JsonObject object) {
            object.asMap().forEach((name, value) -> {
                if (SettingRules.plain(name).equals("customdata")) {
                    checkVendorData(value);
                } else {
                    checkCustomData(value);
                }
            });
        }
    }

    private void checkVendorData(JsonElement data) {
        Matcher telltale = TELLTALE.matcher(SettingRules.plain(data.toString()));
        if (telltale.find()) {
            unlessReleased("vendor's data that mentions '" + telltale.group() + "' may change what the charger draws");
        }
    }

    private void unlessReleased(String cause) {
        if (!released) {
            throw RefusalException.unsafe(cause + "; " + RELEASE);
        }
    }

    private static JsonObject only(@Nullable JsonElement json, String what, String... fields) {
        if (json instanceof JsonObject object && List.of(fields).containsAll(object.keySet())) {
            return object;
        }
        throw RefusalException.malformed(
                what + " must be an object with no fields but " + String.join(", ", fields) + ", spelt so");
    }

    private static String text(JsonObject object, String field) {
        if (object.get(field) instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw RefusalException.malformed(field + " must be given, as a string");
    }
}
