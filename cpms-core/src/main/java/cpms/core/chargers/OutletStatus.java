package cpms.core.chargers;

/** What a charger says of an outlet. */
public enum OutletStatus {
    /** Nothing has been reported yet. */
    UNKNOWN,
    /** No car is there. */
    AVAILABLE,
    /** A car is there, or may be, and no more is known. */
    PLUGGED,
    CHARGING,
    /** The charger withholds power. */
    HELD_BY_CHARGER,
    /** Power is on offer and the car takes none. */
    HELD_BY_CAR,
    /** The session is over and the car is still there. */
    FINISHED,
    /** Out of order, or switched off by its operator. */
    UNAVAILABLE;

    /** Whether the charger says that it offers no power. */
    public boolean withholdsPower() {
        return this == HELD_BY_CHARGER || rulesOutCharging();
    }

    /** Whether no profile would make a car charge here. */
    public boolean rulesOutCharging() {
        return this == AVAILABLE || this == FINISHED || this == UNAVAILABLE;
    }
}
