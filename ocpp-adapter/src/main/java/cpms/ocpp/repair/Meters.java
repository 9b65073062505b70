package cpms.ocpp.repair;

import static cpms.ocpp.repair.Form.must;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import cpms.core.settings.ChargerSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Brings a message's meter values into the one form that {@link MeterValue} reads, and watches the registers. */
final class Meters {
    /** Enough to move a register that counts whole kWh. */
    private static final double TELLING_WH = 2000;

    private static final double DISAGREEMENT = 10;

    /**
     * An outlet's latest reading of both register and power.
     *
     * @param leastWh the least that power says has flowed since the register was at {@code sinceWh}
     * @param mostWh the most
     */
    private record Mark(Instant at, long registerWh, long powerW, long sinceWh, double leastWh, double mostWh) {}

    private final Map<Long, Mark> marks = new HashMap<>();

    static Shape shape(boolean valuesAreText) {
        return Shapes.listOf(new Form(
                must("sampledValue|sampledValues", Shapes.listOf(Measurement.form(valuesAreText))),
                must("timestamp", Clocks.PAST)));
    }

    /** A register may start afresh with each transaction. */
    void forget(long outlet) {
        marks.remove(outlet);
    }

    /** Replaces the field by one entry for each instant, oldest first. The outlet is 0 if it is not known. */
    void total(JsonObject message, String field, long outlet, Mending mending) {
        Instant otherwise = Clocks.stamp(message, mending.now());
        SortedMap<Instant, List<Measurement>> byInstant = new TreeMap<>();
        for (JsonObject value : Mended.objects(message, field)) {
            List<Measurement> measured =
                    byInstant.computeIfAbsent(Clocks.stamp(value, otherwise), at -> new ArrayList<>());
            Mended.objects(value, "sampledValue")
                    .forEach(sampled -> Measurement.of(sampled, mending).ifPresent(measured::add));
        }
        JsonArray values = new JsonArray();
        byInstant.forEach((at, measured) -> values.add(entry(at, new Totals(measured, mending), outlet)));
        message.add(field, values);
    }

    private JsonObject entry(Instant at, Totals totals, long outlet) {
        Optional<Long> registerWh = totals.registerWh();
        Optional<Long> powerW = totals.powerW();
        if (outlet > 0 && outlet <= ChargerSettings.MAX_OUTLETS && registerWh.isPresent()) {
            watch(outlet, at, registerWh.get(), powerW.orElse(0L), totals.mending());
        }
        JsonArray sampled = new JsonArray();
        registerWh.ifPresent(value -> sampled.add(sampled(Measurand.ENERGY, value)));
        powerW.ifPresent(value -> sampled.add(sampled(Measurand.POWER, value)));
        totals.percentFull().ifPresent(value -> sampled.add(sampled(Measurand.CHARGE, value)));
        JsonObject entry = new JsonObject();
        entry.add("timestamp", Clocks.write(at));
        entry.add("sampledValue", sampled);
        return entry;
    }

    /** It only flags. What a register that jumps means for a session's energy is for the core's meter to say. */
    private void watch(long outlet, Instant at, long registerWh, long powerW, Mending mending) {
        Mark last = marks.get(outlet);
        Mark fresh = new Mark(at, registerWh, powerW, registerWh, 0, 0);
        if (last == null) {
            marks.put(outlet, fresh);
            return;
        }
        if (at.isBefore(last.at()) && registerWh <= last.registerWh()) {
            mending.note(Repair.ORDER);
            return;
        }
        double hours = (double) Math.max(0, Duration.between(last.at(), at).toMillis()) / 3_600_000;
        double leastWh = last.leastWh() + hours * (double) Math.min(powerW, last.powerW());
        double mostWh = last.mostWh()
                + hours * (double) Math.max(powerW, mending.charger().ratedW());
        double countedWh = (double) (registerWh - last.sinceWh());
        boolean disagrees = registerWh < last.registerWh()
                || (leastWh >= TELLING_WH && countedWh < leastWh / DISAGREEMENT)
                || countedWh > (mostWh + TELLING_WH) * DISAGREEMENT;
        mending.noteIf(disagrees, Repair.REGISTER);
        boolean isSettled = disagrees || countedWh >= TELLING_WH;
        marks.put(outlet, isSettled ? fresh : new Mark(at, registerWh, powerW, last.sinceWh(), leastWh, mostWh));
    }

    private static JsonObject sampled(Measurand measurand, long value) {
        JsonObject sampled = new JsonObject();
        sampled.addProperty("measurand", measurand.word);
        sampled.addProperty("value", value);
        return sampled;
    }
}
