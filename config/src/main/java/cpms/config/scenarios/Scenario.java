package cpms.config.scenarios;

import java.util.List;

/**
 * One day of cars that are drawn at random, at sites that share a limit.
 *
 * @param baseLoadW for each slot, what all else draws
 * @param limitW for each slot, the most that the base load and the cars may draw together
 */
public record Scenario(Day day, Fleet fleet, List<Site> sites, Links links, List<Long> baseLoadW, List<Long> limitW) {

    /** A site, with its part of the cars, in proportion to the others', and its own limit for charging. */
    public record Site(String name, double share, long limitW) {}

    /** What the limit leaves for the cars in a slot. */
    public long chargingLimitW(int slot) {
        return Math.max(0, limitW.get(slot) - baseLoadW.get(slot));
    }
}
