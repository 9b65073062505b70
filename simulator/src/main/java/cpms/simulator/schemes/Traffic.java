package cpms.simulator.schemes;

/**
 * What deciding cost, in numbers sent. A broadcast counts once, and the name of a sender does not count.
 *
 * @param rounds how many times a site had to wait for its neighbours or for the aggregator
 */
public record Traffic(
        long rounds, long fromCars, long toCars, long betweenSites, long toAggregator, long fromAggregator) {
    public static final Traffic NONE = new Traffic(0, 0, 0, 0, 0, 0);

    /** Each car's score and power go up through its site to an aggregator, and a yes or no comes back. */
    static Traffic central(long cars) {
        return new Traffic(1, 2 * cars, cars, 0, 2 * cars, cars);
    }

    public long values() {
        return fromCars + toCars + betweenSites + toAggregator + fromAggregator;
    }
}
