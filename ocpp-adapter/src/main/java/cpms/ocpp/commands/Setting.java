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
    PURPOSES_IGNORED_OFFLINE,
    SAMPLE_INTERVAL,
    SAMPLED_MEASURANDS,
    /** How often a sample is kept for the message that ends a transaction. */
    END_SAMPLE_INTERVAL,
    END_ALIGNED_INTERVAL,
    TRANSACTION_START_POINT,
    TRANSACTION_STOP_POINT
}
