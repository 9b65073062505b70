package cpms.simulator.replay;

import cpms.simulator.measure.Visit;

/**
 * A plugged-in car that is not yet full, at one instant.
 *
 * @param id its place in the order of arrival
 * @param on whether it charges now
 */
record Car(int id, Visit visit, double deliveredWh, boolean on) {}
