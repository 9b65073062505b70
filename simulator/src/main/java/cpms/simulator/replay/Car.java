package cpms.simulator.replay;

import cpms.simulator.measure.Visit;

/**
 * A plugged-in car that is not yet full, as a {@link Chooser} sees it.
 *
 * @param id its place in the order of arrival
 * @param on whether it charges now
 */
public record Car(int id, Visit visit, double deliveredWh, boolean on) {

    public long ratedW() {
        return visit.ratedW();
    }

    public double remainingWh() {
        return visit.needWh() - deliveredWh;
    }
}
