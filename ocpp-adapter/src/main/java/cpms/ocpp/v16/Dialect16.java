package cpms.ocpp.v16;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Binder;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.commands.Dialect;
import cpms.ocpp.commands.Profile;
import cpms.ocpp.commands.Request;
import cpms.ocpp.commands.Setting;
import eu.chargetime.ocpp.model.core.ChangeConfigurationRequest;
import eu.chargetime.ocpp.model.core.ChargingProfile;
import eu.chargetime.ocpp.model.core.ChargingProfileKindType;
import eu.chargetime.ocpp.model.core.ChargingProfilePurposeType;
import eu.chargetime.ocpp.model.core.ChargingRateUnitType;
import eu.chargetime.ocpp.model.core.ChargingSchedule;
import eu.chargetime.ocpp.model.core.ChargingSchedulePeriod;
import eu.chargetime.ocpp.model.core.GetConfigurationConfirmation;
import eu.chargetime.ocpp.model.core.GetConfigurationRequest;
import eu.chargetime.ocpp.model.core.KeyValueType;
import eu.chargetime.ocpp.model.remotetrigger.TriggerMessageRequest;
import eu.chargetime.ocpp.model.remotetrigger.TriggerMessageRequestType;
import eu.chargetime.ocpp.model.smartcharging.ClearChargingProfileRequest;
import eu.chargetime.ocpp.model.smartcharging.SetChargingProfileRequest;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Our calls in the words of OCPP 1.6. */
public final class Dialect16 implements Dialect {
    private static final Map<Setting, String> KEYS = Map.of(
            Setting.RATE_UNITS,
            "ChargingScheduleAllowedChargingRateUnit",
            Setting.MAX_PERIODS,
            "ChargingScheduleMaxPeriods",
            Setting.MAX_STACK_LEVEL,
            "ChargeProfileMaxStackLevel",
            Setting.OUTLETS,
            "NumberOfConnectors",
            Setting.MAX_PROFILES,
            "MaxChargingProfilesInstalled",
            Setting.MICRO_OCPP_MARK,
            "Cst_FreeVendActive",
            Setting.PURPOSES_IGNORED_OFFLINE,
            "IgnoredProfilePurposesOffline",
            Setting.SAMPLE_INTERVAL,
            "MeterValueSampleInterval",
            Setting.SAMPLED_MEASURANDS,
            "MeterValuesSampledData");

    @Override
    public Request set(Profile profile) {
        ChargingSchedule schedule = new ChargingSchedule(
                ChargingRateUnitType.valueOf(profile.unit().name()),
                profile.periods().stream()
                        .map(period -> period(period, profile.phases()))
                        .toArray(ChargingSchedulePeriod[]::new));
        if (profile.start() != null) {
            schedule.setStartSchedule(Timestamps.utc(profile.start()));
        }
        ChargingProfile message = new ChargingProfile(
                profile.id(),
                profile.stackLevel(),
                purpose(profile.purpose()),
                ChargingProfileKindType.valueOf(profile.kind()),
                schedule);
        if (profile.transactionId() != null) {
            message.setTransactionId(Integer.valueOf(profile.transactionId()));
        }
        return Request.of("SetChargingProfile", new SetChargingProfileRequest(profile.outlet(), message));
    }

    @Override
    public Request clear(Profile.Filter filter) {
        ClearChargingProfileRequest request = new ClearChargingProfileRequest();
        request.setChargingProfilePurpose(purpose(filter.purpose()));
        if (filter.outlet() != null) {
            request.setConnectorId(filter.outlet());
        }
        if (filter.stackLevel() != null) {
            request.setStackLevel(filter.stackLevel());
        }
        return Request.of("ClearChargingProfile", request);
    }

    @Override
    public Request clear(int profileId) {
        return Request.of("ClearChargingProfile", Map.of("id", profileId));
    }

    @Override
    public boolean replacesByLevel() {
        return true;
    }

    /** A tag goes back as the charger gave it, even if it is longer than OCPP allows. */
    @Override
    public Request start(int outlet, String tag) {
        return Request.of("RemoteStartTransaction", new TreeMap<>(Map.of("connectorId", outlet, "idTag", tag)));
    }

    @Override
    public Request stop(String transactionId) {
        return Request.of("RemoteStopTransaction", Map.of("transactionId", Integer.valueOf(transactionId)));
    }

    @Override
    public Optional<Request> triggerAll(Trigger trigger) {
        return Optional.of(Request.of("TriggerMessage", message(trigger)));
    }

    @Override
    public Request trigger(Trigger trigger, int outlet) {
        TriggerMessageRequest request = message(trigger);
        request.setConnectorId(outlet);
        return Request.of("TriggerMessage", request);
    }

    private static TriggerMessageRequest message(Trigger trigger) {
        return new TriggerMessageRequest(
                trigger == Trigger.STATUS
                        ? TriggerMessageRequestType.StatusNotification
                        : TriggerMessageRequestType.MeterValues);
    }

    @Override
    public boolean has(Setting setting) {
        return KEYS.containsKey(setting);
    }

    @Override
    public Request read(List<Setting> settings) {
        GetConfigurationRequest request = new GetConfigurationRequest();
        request.setKey(settings.stream().map(KEYS::get).toArray(String[]::new));
        return Request.of("GetConfiguration", request);
    }

    @Override
    public Map<Setting, String> values(JsonObject answer) {
        List<KeyValueType> entries = List.of(Objects.requireNonNullElse(
                Binder.read(answer, GetConfigurationConfirmation.class).getConfigurationKey(), new KeyValueType[0]));
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        KEYS.forEach((setting, key) -> Fields.items(entries)
                .filter(entry -> key.equalsIgnoreCase(entry.getKey()))
                .forEach(entry -> values.put(setting, Objects.requireNonNullElse(entry.getValue(), ""))));
        return values;
    }

    @Override
    public Request write(Setting setting, String value) {
        return Request.of("ChangeConfiguration", new ChangeConfigurationRequest(KEYS.get(setting), value));
    }

    private static ChargingSchedulePeriod period(Profile.Period period, @Nullable Integer phases) {
        ChargingSchedulePeriod message = new ChargingSchedulePeriod(period.startSecond(), period.limit());
        message.setNumberPhases(phases);
        return message;
    }

    private static ChargingProfilePurposeType purpose(Profile.Purpose purpose) {
        return switch (purpose) {
            case TRANSACTION -> ChargingProfilePurposeType.TxProfile;
            case DEFAULT -> ChargingProfilePurposeType.TxDefaultProfile;
            case CHARGER_MAXIMUM -> ChargingProfilePurposeType.ChargePointMaxProfile;
        };
    }
}
