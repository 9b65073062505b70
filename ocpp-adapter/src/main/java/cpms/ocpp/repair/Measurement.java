package cpms.ocpp.repair;

import static cpms.ocpp.repair.Form.may;
import static cpms.ocpp.repair.Form.must;
import static cpms.ocpp.repair.Shapes.text;
import static cpms.ocpp.repair.Shapes.wordOrOther;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;

/**
 * One sampled value of either version, with OCPP's defaults filled in.
 *
 * @param phase empty for all phases together
 * @param value in the base unit, such as W or Wh; NaN if it cannot be read
 */
record Measurement(Measurand measurand, String phase, String location, double value) {
    static final String OUTLET = "Outlet";

    private static final Shape MULTIPLIER = Shapes.whole(-Shapes.MOST, Shapes.MOST);

    /** @param valueIsText whether the version writes values as text, as 1.6 does */
    static Form form(boolean valueIsText) {
        Shape value = (json, mending) -> {
            if (!(json instanceof JsonPrimitive given)) {
                return null;
            }
            mending.noteIf(given.isString() != valueIsText, Repair.TYPE);
            return given;
        };
        return new Form(
                must("value", value),
                may("measurand", wordOrOther(Measurand.SPELLINGS)),
                may("phase", wordOrOther("L1|1|A L2|2|B L3|3|C N L1-N L2-N L3-N")),
                may("location", Shapes.word("Outlet Cable Body Inlet EV")),
                may("format", Shapes.word("Raw SignedData")),
                may("unit", text(20)),
                may("multiplier", MULTIPLIER),
                may("unitOfMeasure", new Form(may("unit", text(20)), may("multiplier", MULTIPLIER))));
    }

    /** Reads what its {@link #form} has mended. Empty if it measures something else. */
    static Optional<Measurement> of(JsonObject sampled, Mending mending) {
        JsonObject scale = sampled.get("unitOfMeasure") instanceof JsonObject inner ? inner : sampled;
        String statedUnit = Mended.text(scale, "unit");
        String written = Mended.text(sampled, "value");
        Quantity quantity = Quantity.read(written, factor(statedUnit) > 1).orElse(new Quantity(Double.NaN, ""));
        String unit = quantity.unit().isEmpty() ? statedUnit : quantity.unit();
        String word = Mended.text(sampled, "measurand");
        Measurand measurand = (word.isEmpty() ? Measurand.measuredIn(unit) : Measurand.named(word)).orElse(null);
        if (measurand == null || Mended.text(sampled, "format").equals("SignedData")) {
            return Optional.empty();
        }
        double factor = factor(unit) * Math.pow(10, (double) Mended.number(scale, "multiplier", 0));
        mending.noteIf(word.isEmpty() && measurand != Measurand.ENERGY, Repair.MISSING);
        mending.noteIf(factor != 1, Repair.UNIT);
        mending.noteIf(Double.isNaN(quantity.value()), Repair.VALUE);
        mending.noteIf(!quantity.unit().isEmpty() || written.contains(","), Repair.TYPE);
        String location = Mended.text(sampled, "location");
        return Optional.of(new Measurement(
                measurand,
                Mended.text(sampled, "phase").replace("-N", ""),
                location.isEmpty() ? OUTLET : location,
                quantity.value() * factor));
    }

    /** Only the prefix counts, since chargers mix up W and Wh. */
    private static double factor(String unit) {
        return switch (unit) {
            case "MW", "MWh" -> 1e6;
            case "mA", "mV", "mW", "mWh" -> 1e-3;
            default ->
                unit.length() > 1 && "kK".indexOf(unit.charAt(0)) >= 0 && "wvaWVA".indexOf(unit.charAt(1)) >= 0
                        ? 1e3
                        : 1;
        };
    }
}
