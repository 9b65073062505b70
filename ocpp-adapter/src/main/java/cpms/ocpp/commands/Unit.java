package cpms.ocpp.commands;

import cpms.core.settings.ChargerSettings;

/** What a profile's limits are written in. */
public enum Unit {
    W,
    /** Amperes in each phase. */
    A;

    /** The rated power in this unit, rounded down to one decimal. */
    double rating(ChargerSettings charger) {
        long tenths = 10 * charger.ratedW() / (this == W ? 1 : charger.voltage() * charger.phases());
        return tenths / 10.0;
    }

    Unit other() {
        return this == W ? A : W;
    }
}
