package cpms.ocpp.repair;

import static cpms.ocpp.repair.Form.may;
import static cpms.ocpp.repair.Form.must;
import static cpms.ocpp.repair.Shapes.listOf;
import static cpms.ocpp.repair.Shapes.text;
import static cpms.ocpp.repair.Shapes.whole;
import static cpms.ocpp.repair.Shapes.word;
import static cpms.ocpp.repair.Shapes.wordOrOther;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What we read of each message, and the other names under which chargers have been known to send it. */
final class Forms {
    private static final Shape COUNT = whole(0, Shapes.MOST);
    private static final Shape ANY_WHOLE = whole(Long.MIN_VALUE, Long.MAX_VALUE);
    private static final Form.Field TIMESTAMP = must("timestamp|time", Clocks.PAST);
    private static final Form.Field CONNECTOR = must("connectorId|connector", COUNT);
    private static final Form.Field EVSE = must("evseId", COUNT);
    private static final Form.Field TAG = must("idTag|idToken", text(20));

    private static final Form.Field RESERVATION = may("reservationId", COUNT);

    private static final Form SECURITY_EVENT =
            new Form(must("type", text(50)), TIMESTAMP, may("techInfo", (json, mending) -> json));

    private static final Shape STOP_REASON = wordOrOther("""
            DeAuthorized|DeAuthorised EVDisconnected EmergencyStop EnergyLimitReached GroundFault Local LocalOutOfCredit
            MasterPass OvercurrentFault SOCLimitReached TimeLimitReached UnlockCommand
            """);

    private static final Shape CONNECTOR_STATE = wordOrOther("""
                            Available|Idle Occupied|Preparing|Charging|SuspendedEV|SuspendedEVSE|Finishing Reserved
                            Unavailable Faulted|Fault|Error
                            """);
    private static final Form EVENT = new Form(
            TIMESTAMP,
            may("actualValue", CONNECTOR_STATE),
            may(
                    "component",
                    new Form(
                            must("name", text(50)),
                            may("evse", new Form(must("id", COUNT), may("connectorId", COUNT))))),
            may("variable", new Form(must("name", text(50)))));
    private static final Form TOKEN = new Form(must("idToken|idTag", text(36)), may("type", text(20)));

    private static final Form CAR =
            new Form(may("energyAmount", COUNT), may("stateOfCharge", whole(0, 100)), may("evEnergyCapacity", COUNT));

    static final Map<String, Form> CALLS_16 = Map.of(
            "Authorize",
            new Form(TAG),
            "BootNotification",
            new Form(
                    must("chargePointVendor|vendor|vendorName", text(20)),
                    must("chargePointModel|model", text(20)),
                    may("chargePointSerialNumber|serialNumber", text(25)),
                    may("chargeBoxSerialNumber", text(25)),
                    may("firmwareVersion", text(50))),
            "MeterValues",
            new Form(
                    CONNECTOR,
                    may("transactionId", ANY_WHOLE),
                    must("meterValue|meterValues|values", Meters.shape(true))),
            "StartTransaction",
            new Form(CONNECTOR, TAG, must("meterStart", Registers.SHAPE), TIMESTAMP, RESERVATION),
            "SecurityEventNotification",
            SECURITY_EVENT,
            "StatusNotification",
            new Form(
                    CONNECTOR,
                    must("status|connectorStatus", wordOrOther("""
                            Available|Idle Preparing|Occupied|EVConnected Charging SuspendedEVSE SuspendedEV
                            Finishing|Finished Reserved Unavailable Faulted|Fault|Error
                            """)),
                    must("errorCode", text(50)),
                    may("info", text(50)),
                    may("timestamp|time", Clocks.PAST)),
            "StopTransaction",
            new Form(
                    must("transactionId", ANY_WHOLE),
                    may("idTag|idToken", text(20)),
                    must("meterStop", Registers.SHAPE),
                    TIMESTAMP,
                    may("reason|stoppedReason", STOP_REASON),
                    may("transactionData|meterValue", Meters.shape(true))));

    static final Map<String, Form> CALLS_201 = Map.of(
            "Authorize",
            new Form(must("idToken|idTag", TOKEN)),
            "BootNotification",
            new Form(must(
                    "chargingStation",
                    new Form(
                            must("model", text(20)),
                            must("vendorName|vendor", text(50)),
                            may("serialNumber", text(25)),
                            may("firmwareVersion", text(50))))),
            "MeterValues",
            new Form(EVSE, must("meterValue|meterValues", Meters.shape(false))),
            "NotifyEvent",
            new Form(must("eventData", listOf(EVENT))),
            "NotifyEVChargingNeeds",
            new Form(
                    EVSE,
                    must(
                            "chargingNeeds",
                            new Form(
                                    may("departureTime", Clocks.FUTURE),
                                    may("acChargingParameters", CAR),
                                    may("dcChargingParameters", CAR)))),
            "StatusNotification",
            new Form(EVSE, CONNECTOR, must("connectorStatus|status", CONNECTOR_STATE), TIMESTAMP),
            "SecurityEventNotification",
            SECURITY_EVENT,
            "TransactionEvent",
            new Form(
                    must("eventType", word("Started|Start Updated|Update Ended|End|Stopped")),
                    TIMESTAMP,
                    may("seqNo", COUNT),
                    RESERVATION,
                    must(
                            "transactionInfo|transactionData|transactionId",
                            new Form(
                                    must("transactionId|id", text(36)),
                                    may("chargingState", word("""
                                            Charging EVConnected|EVDetected|Preparing SuspendedEV SuspendedEVSE Idle
                                            """)),
                                    may("stoppedReason", STOP_REASON))),
                    may("evse|evseId", new Form(must("id|evseId", COUNT))),
                    may("idToken|idTag", TOKEN),
                    may("meterValue|meterValues", Meters.shape(false))));

    private static final Shape VERDICT =
            wordOrOther("Accepted Rejected NotSupported NotImplemented Unknown RebootRequired Scheduled");

    /** A list of measurands is longer than other text, and is never stored. */
    private static final Shape SETTING = (json, mending) -> {
        mending.noteIf(!(json instanceof JsonPrimitive value && value.isString()), Repair.TYPE);
        List<JsonElement> parts = json instanceof JsonArray list ? list.asList() : List.of(json);
        return new JsonPrimitive(parts.stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .collect(Collectors.joining(",")));
    };

    private static final Shape VARIABLES = listOf(new Form(
            must("attributeStatus", VERDICT),
            may("attributeValue", SETTING),
            may("component", new Form(must("name", text(50)))),
            may("variable", new Form(must("name", text(50))))));

    /** The answer to any call of ours, in either version. */
    static final Form ANSWER = new Form(
            may("status", VERDICT),
            may("configurationKey|configurationKeys", listOf(new Form(must("key", text(50)), may("value", SETTING)))),
            may("getVariableResult|getVariableResults", VARIABLES),
            may("setVariableResult|setVariableResults", VARIABLES));

    private Forms() {}
}
