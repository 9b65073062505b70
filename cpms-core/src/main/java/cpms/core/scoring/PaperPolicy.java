package cpms.core.scoring;

/** Equation 4: the percent of the battery still to fill, for each kW of the charger and each slot that is left. */
public record PaperPolicy() implements Policy {

    @Override
    public String name() {
        return "paper";
    }

    @Override
    public double score(Demand demand) {
        double remainingPct = 100.0 * demand.remainingWh() / demand.batteryWh();
        return remainingPct / (demand.ratedW() / 1000.0 * Math.max(1, demand.slotsLeft()));
    }

    /** The range of section IV-A. */
    @Override
    public double topScore() {
        return 30 / 1.4;
    }
}
