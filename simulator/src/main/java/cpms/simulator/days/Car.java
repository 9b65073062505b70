package cpms.simulator.days;

import cpms.config.scenarios.Fleet;
import cpms.config.scenarios.Scenario;
import cpms.core.scoring.Demand;
import cpms.core.scoring.Policy;
import cpms.core.selection.Candidate;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;

/** One car of a day, and its progress. */
final class Car {
    private final int id;
    private final int site;
    private final long ratedW;
    private final long batteryWh;
    private final double startWh;
    private final double askedWh;
    private final int arrival;
    private final int departure;
    private final Instant arrivedAt;
    private double remainingWh;
    private int lastCharged = Integer.MIN_VALUE;
    private int starts;

    Car(int id, int site, Scenario scenario, Random random) {
        Fleet fleet = scenario.fleet();
        this.id = id;
        this.site = site;
        ratedW = fleet.chargersW().draw(random);
        batteryWh = fleet.batteriesWh().draw(random);
        startWh = batteryWh * Math.max(0, Math.min(100, fleet.startSoc().draw(random))) / 100;
        askedWh = Math.max(0, batteryWh * fleet.targetSoc() / 100 - startWh);
        remainingWh = askedWh;
        double arrivalHours = fleet.arrival().draw(random);
        arrival = scenario.day().nearestBoundary(arrivalHours);
        departure = scenario.day().nearestBoundary(fleet.departure().draw(random));
        // Ties go to who came first, and a car's id says at which site it is, so that must seldom decide.
        arrivedAt = Instant.ofEpochMilli(Math.round(arrivalHours * 3_600_000)).plusNanos(random.nextInt(1_000_000));
    }

    int site() {
        return site;
    }

    int arrival() {
        return arrival;
    }

    boolean wantsPower(int slot) {
        return remainingWh > 0 && slot < departure;
    }

    Candidate candidate(Policy policy, int slot, Duration length) {
        Demand demand = new Demand(
                ratedW,
                (long) Math.ceil(remainingWh),
                (long) Math.ceil(askedWh),
                batteryWh,
                departure - slot,
                length,
                lastCharged == slot - 1);
        return new Candidate(id, ratedW, policy.score(demand), arrivedAt);
    }

    /** It stops at its target, also in the middle of a slot. */
    void charge(int slot, double slotHours) {
        starts += lastCharged == slot - 1 ? 0 : 1;
        lastCharged = slot;
        remainingWh = Math.max(0, remainingWh - ratedW * slotHours);
    }

    int starts() {
        return starts;
    }

    double askedWh() {
        return askedWh;
    }

    double deliveredWh() {
        return askedWh - remainingWh;
    }

    boolean isAtTarget() {
        return remainingWh == 0;
    }

    double soc() {
        return 100 * (startWh + deliveredWh()) / batteryWh;
    }
}
