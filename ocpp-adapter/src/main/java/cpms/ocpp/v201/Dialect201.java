package cpms.ocpp.v201;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.binding.Binder;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.commands.Dialect;
import cpms.ocpp.commands.Profile;
import cpms.ocpp.commands.Request;
import cpms.ocpp.commands.Setting;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Our calls in the words of OCPP 2.0.1. */
public final class Dialect201 implements Dialect {
    private static final Map<Setting, Calls.Variable> VARIABLES = Map.of(
            Setting.RATE_UNITS, Calls.Variable.named("SmartChargingCtrlr", "RateUnit"),
            Setting.MAX_PERIODS, Calls.Variable.named("SmartChargingCtrlr", "PeriodsPerSchedule"),
            Setting.MAX_STACK_LEVEL, Calls.Variable.named("SmartChargingCtrlr", "ProfileStackLevel"),
            Setting.SAMPLE_INTERVAL, Calls.Variable.named("SampledDataCtrlr", "TxUpdatedInterval"),
            Setting.SAMPLED_MEASURANDS, Calls.Variable.named("SampledDataCtrlr", "TxUpdatedMeasurands"),
            Setting.TRANSACTION_START_POINT, Calls.Variable.named("TxCtrlr", "TxStartPoint"),
            Setting.TRANSACTION_STOP_POINT, Calls.Variable.named("TxCtrlr", "TxStopPoint"),
            Setting.END_SAMPLE_INTERVAL, Calls.Variable.named("SampledDataCtrlr", "TxEndedInterval"),
            Setting.END_ALIGNED_INTERVAL, Calls.Variable.named("AlignedDataCtrlr", "TxEndedInterval"),
            Setting.PURPOSES_IGNORED_OFFLINE,
                    Calls.Variable.named("SmartChargingCtrlr", "IgnoredProfilePurposesOffline"));

    @Override
    public Request set(Profile profile) {
        Calls.ChargingSchedule schedule = new Calls.ChargingSchedule(
                profile.id(),
                profile.start() == null ? null : Timestamps.utc(profile.start()),
                profile.unit().name(),
                profile.periods().stream()
                        .map(period -> new Calls.SchedulePeriod(period.startSecond(), period.limit(), profile.phases()))
                        .toList());
        Calls.ChargingProfile message = new Calls.ChargingProfile(
                profile.id(),
                profile.stackLevel(),
                purpose(profile.purpose()),
                profile.kind(),
                profile.transactionId(),
                List.of(schedule));
        return Request.of("SetChargingProfile", new Calls.SetChargingProfile(profile.outlet(), message));
    }

    @Override
    public Request clear(Profile.Filter filter) {
        Calls.Criteria criteria = new Calls.Criteria(purpose(filter.purpose()), filter.outlet(), filter.stackLevel());
        return Request.of("ClearChargingProfile", new Calls.ClearChargingProfile(criteria));
    }

    @Override
    public Request clear(int profileId) {
        return Request.of("ClearChargingProfile", Map.of("chargingProfileId", profileId));
    }

    @Override
    public boolean replacesByLevel() {
        return false;
    }

    /** The id of the start is only echoed back to us, and we go by the outlet. */
    @Override
    public Request start(int outlet, String tag) {
        return Request.of(
                "RequestStartTransaction",
                new Calls.RequestStartTransaction(outlet, outlet, new IdToken(tag, "Central")));
    }

    @Override
    public Request stop(String transactionId) {
        return Request.of("RequestStopTransaction", Map.of("transactionId", transactionId));
    }

    @Override
    public Optional<Request> triggerAll(Trigger trigger) {
        return Optional.empty();
    }

    /** A station may reject a trigger for a status unless it names a connector. */
    @Override
    public Request trigger(Trigger trigger, int outlet) {
        return Request.of(
                "TriggerMessage",
                trigger == Trigger.STATUS
                        ? new Calls.TriggerMessage("StatusNotification", new Evse(outlet, 1))
                        : new Calls.TriggerMessage("TransactionEvent", new Evse(outlet, null)));
    }

    @Override
    public Optional<Request> askIfRunning(String transactionId) {
        return Optional.of(Request.of("GetTransactionStatus", Map.of("transactionId", transactionId)));
    }

    @Override
    public Optional<Boolean> saysEnded(JsonObject answer) {
        return Optional.of(flag(answer, "ongoingIndicator"))
                .filter(ongoing -> !ongoing.isEmpty())
                .map(ongoing -> ongoing.equals("false")
                        && !flag(answer, "messagesInQueue").equals("true"));
    }

    private static String flag(JsonObject answer, String name) {
        return answer.get(name) instanceof JsonPrimitive value
                ? value.getAsString().toLowerCase(Locale.ROOT)
                : "";
    }

    @Override
    public boolean has(Setting setting) {
        return VARIABLES.containsKey(setting);
    }

    @Override
    public Request read(List<Setting> settings) {
        return Request.of(
                "GetVariables",
                new Calls.GetVariables(
                        settings.stream().map(Dialect201::variable).toList()));
    }

    @Override
    public Map<Setting, String> values(JsonObject answer) {
        List<Calls.Variable> results =
                Binder.read(answer, Calls.GetVariablesResponse.class).getVariableResult();
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        for (Setting setting : VARIABLES.keySet()) {
            Fields.items(results)
                    .filter(result -> "Accepted".equals(result.attributeStatus()) && result.isSameAs(variable(setting)))
                    .forEach(result -> values.put(setting, Objects.requireNonNullElse(result.attributeValue(), "")));
        }
        return values;
    }

    @Override
    public boolean rejectsAQuestion(JsonObject answer) {
        return Fields.items(
                        Binder.read(answer, Calls.GetVariablesResponse.class).getVariableResult())
                .anyMatch(result -> "Rejected".equals(result.attributeStatus()));
    }

    @Override
    public Request write(Setting setting, String value) {
        return Request.of(
                "SetVariables", new Calls.SetVariables(List.of(variable(setting).withValue(value))));
    }

    /** We set one variable at a time, so its status is that of the call. */
    @Override
    public Optional<JsonElement> status(JsonObject answer) {
        if (answer.get("setVariableResult") instanceof JsonArray results
                && !results.isEmpty()
                && results.get(0) instanceof JsonObject result) {
            return Optional.ofNullable(result.get("attributeStatus"));
        }
        return Dialect.super.status(answer);
    }

    private static Calls.Variable variable(Setting setting) {
        return requireNonNull(VARIABLES.get(setting));
    }

    private static String purpose(Profile.Purpose purpose) {
        return switch (purpose) {
            case TRANSACTION -> "TxProfile";
            case DEFAULT -> "TxDefaultProfile";
            case CHARGER_MAXIMUM -> "ChargingStationMaxProfile";
        };
    }
}
