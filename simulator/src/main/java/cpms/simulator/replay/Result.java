package cpms.simulator.replay;

import cpms.simulator.measure.Scorecard;

/**
 * How a {@link Replay} went.
 *
 * @param fullPct the percentage of cars that got all of their need
 */
public record Result(Scorecard card, double fullPct) {}
