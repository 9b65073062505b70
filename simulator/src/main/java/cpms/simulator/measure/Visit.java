package cpms.simulator.measure;

import java.time.Instant;
import java.util.List;

/**
 * One car's stay at a charger.
 *
 * @param needWh the energy after which the car is full; the constructor caps it at what the stay allows
 * @param ratedW the power of its charger
 */
public record Visit(String site, Instant arrival, Instant departure, long needWh, long ratedW) {

    public Visit {
        if (!arrival.isBefore(departure)) {
            throw new IllegalArgumentException("a car must leave after it arrives: " + arrival + " to " + departure);
        }
        if (needWh < 0 || ratedW <= 0) {
            throw new IllegalArgumentException(
                    "a visit takes a need of 0 or more and a power above 0: " + needWh + " Wh at " + ratedW + " W");
        }
        needWh = Math.min(needWh, (long) Energy.drawnWh(ratedW, arrival, departure));
    }

    /** What its charger draws if nothing holds it back. */
    public Trace uncontrolled() {
        return new Trace(arrival, arrival.plus(Energy.timeToDraw((double) needWh, ratedW)), ratedW, List.of());
    }

    /** This visit, cut short if the car would stay past a time after its arrival. */
    public Visit endedBy(Instant time) {
        return departure.isAfter(time) ? new Visit(site, arrival, time, needWh, ratedW) : this;
    }
}
