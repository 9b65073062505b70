package cpms.core.limits;

/** Where a limit comes from. */
public enum LimitSource {
    SETTINGS,
    PROFILE,
    WEEKLY,
    CUT,
    /** What the building's meter leaves. */
    METER,
    /** The meter's safe value, which stands in where there is no reading to go by. */
    SAFE_VALUE
}
