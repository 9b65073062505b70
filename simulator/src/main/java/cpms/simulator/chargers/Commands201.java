package cpms.simulator.chargers;

import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import cpms.simulator.chargers.Configuration.Setting;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Answers the backend's calls in OCPP 2.0.1. */
record Commands201(Controls controls) implements Commands {

    @Override
    public Payload answer(String action, Fields request) {
        return switch (action) {
            case "GetVariables" -> Payload.of("getVariableResult", each(request, "getVariableData", this::get));
            case "SetVariables" -> Payload.of("setVariableResult", each(request, "setVariableData", this::set));
            case "SetChargingProfile" -> setProfile(request);
            case "ClearChargingProfile" -> controls.clearProfiles(toClear(request));
            case "RequestStartTransaction" -> remoteStart(request);
            case "RequestStopTransaction" -> controls.remoteStop(request.text("transactionId"));
            case "TriggerMessage" ->
                controls.trigger(
                        request.text("requestedMessage"),
                        request.optional("evse", request::object).map(evse -> evse.integer("id")));
            default -> throw Commands.unknown();
        };
    }

    /** Answers for each variable of a list, naming it as the request did. */
    private static List<Payload> each(Fields request, String list, BiFunction<Setting, Fields, Payload> answer) {
        List<Fields> items = request.objects(list);
        if (items.isEmpty()) {
            throw new RpcException(ErrorCode.OCCURRENCE_CONSTRAINT, list + " must not be empty");
        }
        return items.stream()
                .map(item -> answerOne(item, answer)
                        .with("component", item.object("component"))
                        .with("variable", item.object("variable"))
                        .with(
                                "attributeType",
                                item.optional("attributeType", item::text).orElse(null)))
                .toList();
    }

    private static Payload answerOne(Fields item, BiFunction<Setting, Fields, Payload> answer) {
        if (!item.optional("attributeType", item::text).orElse("Actual").equals("Actual")) {
            return outcome("NotSupportedAttributeType");
        }
        return Setting.withVariable(
                        item.object("component").text("name"),
                        item.object("variable").text("name"))
                .map(setting -> answer.apply(setting, item))
                .orElseGet(() -> outcome("UnknownVariable"));
    }

    private Payload get(Setting setting, Fields item) {
        return outcome("Accepted")
                .with("attributeValue", controls.configuration().get(setting));
    }

    private Payload set(Setting setting, Fields item) {
        return outcome(controls.configure(setting, item.text("attributeValue")) ? "Accepted" : "Rejected");
    }

    private static Payload outcome(String status) {
        return Payload.of("attributeStatus", status);
    }

    private Payload setProfile(Fields request) {
        return controls.setProfile(ProfileReader.read201(request.object("chargingProfile"), request.integer("evseId")))
                .map(refusal -> Payload.verdict(false).with("statusInfo", Payload.of("reasonCode", refusal.reasonCode)))
                .orElseGet(() -> Payload.verdict(true));
    }

    private static Predicate<Profile> toClear(Fields request) {
        if (request.has("chargingProfileId")) {
            int id = request.integer("chargingProfileId");
            return profile -> profile.id() == id;
        }
        return request.optional("chargingProfileCriteria", request::object)
                .map(criteria -> ProfileReader.criteria(criteria, "evseId", ProfileReader.PURPOSES_201))
                .orElse(profile -> true);
    }

    private Payload remoteStart(Fields request) {
        return controls.remoteStart(
                request.optional("evseId", request::integer),
                new Transaction(request.object("idToken").text("idToken"), request.integer("remoteStartId")),
                request.optional(
                        "chargingProfile", name -> ProfileReader.read201(request.object(name), Outlet.NUMBER)));
    }
}
