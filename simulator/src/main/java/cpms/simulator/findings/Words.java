package cpms.simulator.findings;

import cpms.simulator.replay.Result;
import cpms.simulator.replay.Scheduler;
import cpms.simulator.report.Block;
import cpms.simulator.report.Numbers;

/** The phrases that the findings share. */
final class Words {
    static final String KNOWN = "Needs known";
    static final String UNKNOWN = "Needs unknown";
    static final String BOUND = "Bound, with foresight";

    private Words() {}

    static String kw(long powerW) {
        return Numbers.grouped(powerW / 1000.0) + " kW";
    }

    static String kw(double kw) {
        return kw(Math.round(kw * 1000));
    }

    static String count(long count, String thing) {
        return Numbers.grouped((double) count) + " " + thing + (count == 1 ? "" : "s");
    }

    /** What is assumed of a car whose need is unknown, such as "20 kWh within 12 h". */
    static String assumed(Scheduler scheduler) {
        double hours = scheduler.defaults().stay().toSeconds() / 3600.0;
        return Numbers.grouped(scheduler.defaults().energyWh() / 1000.0) + " kWh within "
                + Numbers.plain(Math.round(hours * 100) / 100.0) + " h";
    }

    static Block.Prose knowledge(Scheduler scheduler) {
        return new Block.Prose(
                "With needs known, each driver states how much energy they want and when they will leave. With needs unknown, "
                        + "nobody states anything: the scheduler assumes " + assumed(scheduler)
                        + ", and learns that a car is full when it stops drawing. "
                        + "The bound is the most that any scheduler could deliver under the limit, even one that knew every arrival in advance.");
    }

    static Block.Headline unknownNeeds(String value, Scheduler scheduler) {
        return new Block.Headline(value, "if no driver states a need", "assuming " + assumed(scheduler));
    }

    static Block.Headline fullCars(Result result) {
        return new Block.Headline(
                Numbers.percent(result.fullPct()),
                "of cars got all they needed",
                "out of " + count(result.card().sessions(), "session"));
    }
}
