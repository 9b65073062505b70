package cpms.core.scoring;

/** Least slack first. A car that charges now counts double, so that contactors switch seldom. */
public record DeadlinePolicy() implements Policy {

    @Override
    public String name() {
        return "deadline";
    }

    @Override
    public double score(Demand demand) {
        double slotWh = demand.ratedW() * (double) demand.slot().toSeconds() / 3600;
        double slack = Math.max(0, demand.slotsLeft() - Math.ceil(demand.remainingWh() / slotWh));
        return (demand.on() ? 2 : 1) / (1 + slack);
    }

    @Override
    public double topScore() {
        return 2;
    }
}
