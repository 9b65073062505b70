package cpms.config.settings;

import java.math.BigDecimal;

/** Writes watts as kW, or watt-hours as kWh, the way that the file does. */
final class Kilo {
    private Kilo() {}

    static String of(long units) {
        return BigDecimal.valueOf(units, 3).stripTrailingZeros().toPlainString();
    }
}
