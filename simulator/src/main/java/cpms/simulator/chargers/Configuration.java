package cpms.simulator.chargers;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings that a backend can read and change: configuration keys in OCPP 1.6, variables in 2.0.1. */
final class Configuration {
    private static final Pattern SECONDS = Pattern.compile("[0-9]{1,8}");

    /** A setting with its name in each version, empty where that version lacks it. */
    enum Setting {
        HEARTBEAT_INTERVAL("HeartbeatInterval", "OCPPCommCtrlr.HeartbeatInterval"),
        SAMPLE_INTERVAL("MeterValueSampleInterval", "SampledDataCtrlr.TxUpdatedInterval"),
        MEASURANDS("MeterValuesSampledData", "SampledDataCtrlr.TxUpdatedMeasurands"),
        RATE_QUANTITY("ChargingScheduleAllowedChargingRateUnit", ""),
        RATE_UNIT("", "SmartChargingCtrlr.RateUnit"),
        MAX_PERIODS("ChargingScheduleMaxPeriods", "SmartChargingCtrlr.PeriodsPerSchedule"),
        STACK_LEVEL("ChargeProfileMaxStackLevel", "SmartChargingCtrlr.ProfileStackLevel"),
        MAX_PROFILES("MaxChargingProfilesInstalled", ""),
        OUTLETS("NumberOfConnectors", ""),
        FEATURES("SupportedFeatureProfiles", ""),
        SMART_CHARGING("", "SmartChargingCtrlr.Available"),
        START_POINT("", "TxCtrlr.TxStartPoint");

        final String key;
        final String variable;

        Setting(String key, String variable) {
            this.key = key;
            this.variable = variable;
        }

        static Optional<Setting> withKey(String key) {
            return find(key, setting -> setting.key);
        }

        static Optional<Setting> withVariable(String component, String variable) {
            return find(component + "." + variable, setting -> setting.variable);
        }

        private static Optional<Setting> find(String name, Function<Setting, String> nameOf) {
            return Arrays.stream(values())
                    .filter(setting -> !name.isEmpty() && nameOf.apply(setting).equalsIgnoreCase(name))
                    .findFirst();
        }

        boolean isWritable() {
            return this == HEARTBEAT_INTERVAL || this == SAMPLE_INTERVAL || this == MEASURANDS;
        }
    }

    private final Map<Setting, String> values = new EnumMap<>(Setting.class);

    Configuration(ChargerSpec spec) {
        for (Setting setting : Setting.values()) {
            values.put(setting, initialValue(setting, spec));
        }
    }

    String get(Setting setting) {
        return requireNonNull(values.get(setting));
    }

    /** Returns whether the setting took the value. */
    boolean set(Setting setting, String value) {
        boolean valid = setting == Setting.MEASURANDS
                ? parseMeasurands(value).allMatch(Optional::isPresent)
                : setting.isWritable() && SECONDS.matcher(value).matches();
        if (valid) {
            values.put(setting, value);
        }
        return valid;
    }

    Duration interval(Setting setting) {
        return Duration.ofSeconds(Long.parseLong(get(setting)));
    }

    List<Reading.Measurand> measurands() {
        return parseMeasurands(get(Setting.MEASURANDS))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Stream<Optional<Reading.Measurand>> parseMeasurands(String list) {
        return Arrays.stream(list.split(",", Reading.Measurand.values().length)).map(Reading.Measurand::named);
    }

    private static String initialValue(Setting setting, ChargerSpec spec) {
        return switch (setting) {
            case HEARTBEAT_INTERVAL -> "300";
            case SAMPLE_INTERVAL -> "60";
            case MEASURANDS -> Reading.Measurand.ENERGY.ocppName + "," + Reading.Measurand.POWER.ocppName;
            case RATE_QUANTITY -> spec.unit() == ChargerSpec.Unit.W ? "Power" : "Current";
            case RATE_UNIT -> spec.unit().name();
            case MAX_PERIODS -> String.valueOf(ProfileStore.MAX_PERIODS);
            case STACK_LEVEL -> String.valueOf(ProfileStore.HIGHEST_STACK_LEVEL);
            case MAX_PROFILES -> String.valueOf(ProfileStore.MAX_PROFILES);
            case OUTLETS -> "1";
            case FEATURES -> "Core,SmartCharging,RemoteTrigger";
            case SMART_CHARGING -> "true";
            case START_POINT -> "PowerPathClosed";
        };
    }
}
