package cpms.core.scoring;

/**
 * Least slack first. When there is not enough for all, slack soon runs out for every car, and two weights then keep
 * cars from leaving far short: a small need counts more than a large one, and the first half of a need more than the
 * second. Neither takes knowledge of a battery.
 */
public record DeadlinePolicy() implements Policy {

    /** Keeps contactors from switching often. It outweighs {@link #FIRST_HALF}, so half way is no reason to stop. */
    private static final double ON = 2.5;

    private static final double FIRST_HALF = 2;

    @Override
    public String name() {
        return "deadline";
    }

    @Override
    public double score(Demand demand) {
        double slotWh = demand.ratedW() * (double) demand.slot().toSeconds() / 3600;
        double slack = Math.max(0, demand.slotsLeft() - Math.ceil(demand.remainingWh() / slotWh));
        double weight = (demand.on() ? ON : 1) * (2 * demand.remainingWh() > demand.askedWh() ? FIRST_HALF : 1);
        return weight / ((1 + slack) * Math.sqrt(Math.max(1, demand.askedWh() / 1000.0)));
    }

    /** Only a car with next to no slack scores more, and a wider range would blur all the others. */
    @Override
    public double topScore() {
        return 1;
    }
}
