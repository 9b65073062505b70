package cpms.ocpp.inbound;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One sampled value of either version, with OCPP's defaults filled in.
 *
 * @param phase empty for all phases together
 * @param value in the base unit, such as W or Wh; NaN if it cannot be read
 */
public record Measurement(Instant at, String measurand, String phase, String location, double value) {
    public static final String ENERGY = "Energy.Active.Import.Register";
    public static final String POWER = "Power.Active.Import";
    static final String OUTLET = "Outlet";

    public static Measurement of(
            Instant at,
            @Nullable String measurand,
            @Nullable String phase,
            @Nullable String location,
            @Nullable String value,
            @Nullable String unit,
            int powerOfTen) {
        boolean kilo = unit != null && unit.toLowerCase(Locale.ROOT).startsWith("kw");
        return new Measurement(
                at,
                measurand == null ? ENERGY : measurand,
                phase == null ? "" : phase.replace("-N", ""),
                location == null ? OUTLET : location,
                number(value) * Math.pow(10, powerOfTen) * (kilo ? 1000 : 1));
    }

    private static double number(@Nullable String text) {
        try {
            return text == null ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
