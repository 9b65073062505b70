package cpms.server.api.driver;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.sessions.Need;
import cpms.server.web.Body;
import cpms.server.web.Moments;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** Reads the need that a driver states, within narrower bounds than an operator's. Its refusals are worded for a driver. */
public final class DriverNeeds {
    public static final int LEAST_KWH = 1;
    public static final int MOST_KWH = 1000;

    private static final Duration LONGEST_STAY = Duration.ofDays(14);
    private static final String ENERGY = "energyKwh";
    private static final String DEPARTURE = "departure";
    private static final String EXAMPLE = "{\"energyKwh\": 12.5, \"departure\": \"2025-01-31T18:00\"}";

    private DriverNeeds() {}

    static Need read(Request request, ZoneId zone, Instant now) {
        Body body = new Body(request, EXAMPLE, ENERGY, DEPARTURE);
        JsonNode kwh = body.field(ENERGY);
        if (!kwh.isNumber() || kwh.doubleValue() < LEAST_KWH || kwh.doubleValue() > MOST_KWH) {
            throw new Problem(400, "ask for an amount from %d to %d kWh".formatted(LEAST_KWH, MOST_KWH));
        }
        Instant departure = Moments.time(DEPARTURE, body.field(DEPARTURE).asText(), zone);
        if (!departure.isAfter(now)) {
            throw new Problem(400, "that time has passed; choose a later one");
        } else if (departure.isAfter(now.plus(LONGEST_STAY))) {
            throw new Problem(
                    400, "that time is too far off; choose one within %d days".formatted(LONGEST_STAY.toDays()));
        }
        return new Need(Math.round(kwh.doubleValue() * 1000), departure);
    }
}
