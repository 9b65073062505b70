package cpms.ocpp.commands;

/** The settings of a charger that we read or write: keys in 1.6, variables in 2.0.1. */
public enum Setting {
    RATE_UNITS,
    MAX_PERIODS,
    MAX_STACK_LEVEL,
    OUTLETS,
    MAX_PROFILES,
    /** One that only firmware built on MicroOcpp has. Its value does not matter. */
    MICRO_OCPP_MARK,
    SAMPLE_INTERVAL,
    SAMPLED_MEASURANDS,
    TRANSACTION_START_POINT
}
