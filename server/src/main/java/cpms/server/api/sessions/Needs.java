package cpms.server.api.sessions;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.sessions.Need;
import cpms.server.web.Body;
import cpms.server.web.Moments;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Supplier;

/** Reads a need from a request's body. */
final class Needs {

    private static final int MAX_KWH = 10_000;
    private static final String ENERGY = "energyKwh";
    private static final String DEPARTURE = "departure";
    private static final String CHARGE_NOW = "chargeNow";
    private static final String EXAMPLE = "{\"energyKwh\": 12.5, \"departure\": \"2025-01-31T18:00+01:00\"}";

    private Needs() {}

    /**
     * A departure with no offset is in {@code zone}.
     *
     * @param present what the car is planned by. {@code chargeNow} by itself leaves that as it is, stated or not.
     */
    static Need read(Request request, ZoneId zone, Supplier<Need> present) {
        Body need = new Body(request, EXAMPLE, ENERGY, DEPARTURE, CHARGE_NOW);
        if (need.optional(CHARGE_NOW).isPresent()
                && need.optional(ENERGY).isEmpty()
                && need.optional(DEPARTURE).isEmpty()) {
            return present.get().withChargeNow(chargeNow(need.field(CHARGE_NOW)));
        }
        return new Need(
                energyWh(need.field(ENERGY)),
                departure(need.field(DEPARTURE), zone),
                Need.Source.STATED,
                need.optional(CHARGE_NOW).map(Needs::chargeNow).orElse(false));
    }

    private static boolean chargeNow(JsonNode flag) {
        if (!flag.isBoolean()) {
            throw new Problem(400, CHARGE_NOW + " is " + quote(flag.toString()) + "; give true or false");
        }
        return flag.booleanValue();
    }

    private static long energyWh(JsonNode kwh) {
        if (!kwh.isNumber() || kwh.doubleValue() < 0 || kwh.doubleValue() > MAX_KWH) {
            throw new Problem(400, ENERGY + " is " + quote(kwh.toString()) + "; give a number from 0 to " + MAX_KWH);
        }
        return Math.round(kwh.doubleValue() * 1000);
    }

    private static Instant departure(JsonNode time, ZoneId zone) {
        String text = time.isTextual() ? time.textValue() : time.toString();
        return Moments.time(DEPARTURE, text, zone);
    }
}
