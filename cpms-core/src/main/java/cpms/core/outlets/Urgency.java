package cpms.core.outlets;

import cpms.core.scoring.Demand;
import cpms.core.sessions.Need;
import cpms.core.settings.Rules;
import cpms.core.time.Times;
import java.time.Instant;

/** All that a car's score rests on and that charging does not change, so that a forecast can score it slot by slot. */
public final class Urgency {
    /** It outranks any score of a policy. */
    static final double CHARGE_NOW_SCORE = 0x1p70;

    /** A level of priority doubles a score this many times, which is more than scores differ by. */
    private static final int PRIORITY_DOUBLINGS = 20;

    private final Rules rules;
    private final long ratedW;
    private final long batteryWh;
    private final long askedWh;
    private final Instant departure;
    private final boolean chargeNow;
    private final int priority;

    Urgency(Rules rules, long ratedW, long batteryWh, Need need, int priority) {
        this.rules = rules;
        this.ratedW = ratedW;
        this.batteryWh = batteryWh;
        this.priority = priority;
        askedWh = need.energyWh();
        departure = need.departure();
        chargeNow = need.chargeNow();
    }

    /** The score at a time, with so much left to charge. */
    public double score(Instant time, long remainingWh, boolean charging) {
        if (chargeNow) {
            return CHARGE_NOW_SCORE;
        }
        long slotsLeft =
                Math.max(0, Times.secondsBetween(time, departure) / rules.slot().toSeconds());
        Demand demand = new Demand(ratedW, remainingWh, askedWh, batteryWh, slotsLeft, rules.slot(), charging);
        return Math.scalb(rules.policy().score(demand), PRIORITY_DOUBLINGS * priority);
    }
}
