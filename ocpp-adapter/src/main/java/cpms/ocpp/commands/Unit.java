package cpms.ocpp.commands;

import cpms.core.settings.ChargerSettings;

/** What a profile's limits are written in. */
public enum Unit {
    W,
    /** Amperes in each phase. */
    A;

    /** The rated power in this unit, rounded down to one decimal, or to none where the charger takes none. */
    double rating(ChargerSettings charger) {
        long tenths = 10 * charger.ratedW() / (this == W ? 1 : charger.voltage() * charger.phases());
        return charger.control().wholeNumbers() ? Math.floor(tenths / 10.0) : tenths / 10.0;
    }

    Unit other() {
        return this == W ? A : W;
    }
}
