package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;
import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.agent.Event;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An outlet and its car, at their worst: the car takes full power the moment that it may, and keeps it for the whole of
 * its ramp. A transaction ends only with the power off.
 */
final class ModelOutlet {
    /** How long a driver waits for the site to begin a transaction before showing a tag. */
    private static final long DRIVERS_PATIENCE = 10 * MINUTE;

    private final World world;
    private final ModelSite site;
    private final ModelCharger charger;
    private final OutletId id;
    private final long ratedW;
    private final GivingWay givingWay;
    private Scenario.@Nullable Stay car;
    private @Nullable String transactionId;
    private long startWh;
    private ModelPlan plan = ModelPlan.NONE;
    private OutletStatus status = OutletStatus.AVAILABLE;
    private int transactions;
    private boolean on;
    private boolean overridden;

    /** Whether it draws as its plan allows, and whether it draws only because it is overridden. */
    private boolean drawing;

    private boolean defying;

    /** What it takes while it draws, and what of that is held against the limits. */
    private long powerW;

    private long countedW;

    /** A clock that has jumped unseen has switched it on, which no site can foresee. */
    private boolean isExcused;

    /** When its plan last came on with a car there, or {@link Agenda#END} while it is off. */
    private long offeredAt = END;

    private long rampEnd;
    private long loweredAt;
    private long nextChange;

    /** The time for which the outlet has drawn, up to {@link #countedTo}. It is exact where watt-hours would round. */
    private long drawn;

    private long countedTo;
    private long drawnAtArrival;

    ModelOutlet(World world, ModelSite site, ModelCharger charger, OutletId id) {
        this.world = world;
        this.site = site;
        this.charger = charger;
        this.id = id;
        ratedW = charger.spec().ratedW();
        givingWay = new GivingWay(world, site, charger, id);
    }

    OutletId id() {
        return id;
    }

    ModelCharger charger() {
        return charger;
    }

    long registerWh() {
        return drawn() * ratedW / HOUR;
    }

    /** The power that a full car holds while it is being tried, which nobody can know to be idle. */
    long triedW() {
        return !drawing
                        && offeredAt < END
                        && world.now() - offeredAt < world.scenario().slot() * 2 / 3
                ? ratedW
                : 0;
    }

    boolean hasCar() {
        return car != null;
    }

    Report status() {
        return new Report.Status(id.number(), status, clock());
    }

    /** The name of a car that is off and is known to want more, if there is one. It may have lost its transaction. */
    @Nullable
    String waiting() {
        if (car == null || drawing || untilFull(car) <= 0) {
            return null;
        }
        long takenWh = (drawn() - drawnAtArrival) * ratedW / HOUR;
        // Without a meter, the site can only guess when a stated need is met.
        boolean wantsMore =
                car.statedWh() == 0 || (charger.spec().habits().metered() && takenWh + transactions < car.statedWh());
        return wantsMore ? Objects.requireNonNullElse(transactionId, "the car at " + id) : null;
    }

    /** Cars stay away from a charger that is not commissioned, which only repeats its status. */
    void expect(Iterator<Scenario.Stay> stays) {
        if (stays.hasNext()) {
            Scenario.Stay stay = stays.next();
            world.agenda().at(stay.arrival(), () -> {
                if (charger.isCommissioned()) {
                    plugIn(stay);
                } else {
                    charger.report(status());
                }
                world.agenda().at(stay.departure(), () -> {
                    end(Report.Stopped.Cause.FINAL);
                    car = null;
                    update();
                    expect(stays);
                });
            });
        }
    }

    /** Begins a transaction, if a car waits for one. */
    boolean begin() {
        Scenario.Stay stay = car;
        if (stay == null || transactionId != null) {
            return false;
        }
        String begun = id + "#" + ++transactions;
        transactionId = begun;
        startWh = registerWh();
        site.note("a car begins", begun);
        long takenWh = (drawn() - drawnAtArrival) * ratedW / HOUR;
        charger.announce(new SessionStart(id, begun, begun, "TAG", clock(), startWh), () -> {
            if (stay.statedWh() > takenWh) {
                Need need =
                        new Need(stay.statedWh() - takenWh, Instant.ofEpochMilli(stay.departure() + site.clockJump()));
                world.agenda().after(world.dice().spread(100, MINUTE), () -> state(begun, need));
            }
        });
        if (charger.spec().habits().metered()) {
            sampleLater(begun);
        }
        update();
        return true;
    }

    /** The driver comes back some time after a remote stop, and begins anew. */
    boolean stop(String transaction) {
        if (car == null || !transaction.equals(transactionId)) {
            return false;
        }
        end(Report.Stopped.Cause.OTHER);
        showTag(car, DRIVERS_PATIENCE);
        update();
        return true;
    }

    boolean runs(String transaction) {
        return transaction.equals(transactionId);
    }

    boolean follow(@Nullable String forTransaction, ModelPlan newPlan) {
        if (forTransaction != null && !forTransaction.equals(transactionId)) {
            return false;
        }
        if (newPlan.powerW() < plan.powerW() && car != null) {
            loweredAt = world.now() + car.ramp();
        }
        plan = newPlan;
        update();
        return true;
    }

    /** The adapter takes up a running transaction that a restored database may not know. */
    void takeUp() {
        String running = transactionId;
        if (running != null) {
            charger.announce(new SessionStart(id, running, running, "TAG", clock(), startWh), () -> {});
        }
    }

    void takeDefault(boolean clearsPlan) {
        plan = clearsPlan || plan.outlivesItsTransaction() ? ModelPlan.NONE : plan;
        update();
    }

    /** An override makes the car draw whatever the plan says. */
    void override(boolean isOn) {
        site.note(id + (isOn ? " IS OVERRIDDEN" : " obeys again"), "");
        overridden = isOn;
        update();
    }

    void reboot(boolean endsTransaction, boolean losesPlan) {
        if (endsTransaction && car != null) {
            // The driver of a car whose transaction is lost has long gone, and relies on the site.
            if (end(Report.Stopped.Cause.RESTART)) {
                showTag(car, world.dice().spread(SECOND, MINUTE));
            }
        }
        if ((endsTransaction || losesPlan) && !charger.plansAreDefaults()) {
            plan = ModelPlan.NONE;
        }
        update();
    }

    /** Brings the power and the status up to date, and asks to be called when either may next change. */
    void update() {
        long now = world.now();
        drawn = drawn();
        countedTo = now;
        ModelPlan.Offer offer = plan.at(now, charger.clock().now());
        boolean isUnheld = plan.stretches().isEmpty() && charger.awaitsItsDefault();
        boolean offered = offer.isOn() || isUnheld;
        long next = now < loweredAt ? Math.min(loweredAt, offer.until()) : offer.until();
        long untilFull = car == null || transactionId == null ? 0 : untilFull(car);
        if (on && !offered && car != null) {
            rampEnd = now + car.ramp();
        }
        if (on || offered) {
            givingWay.offered();
        }
        offeredAt = offered && transactionId != null ? Math.min(offeredAt, now) : END;
        on = offered && untilFull > 0;
        if (on) {
            powerW = Math.max(isUnheld ? ratedW : plan.powerW(), drawing && now < loweredAt ? powerW : 0);
            isExcused = charger.clock().isAstray() && !plan.isShifted() && !isUnheld;
        }
        setDrawing(on || (now < rampEnd && untilFull > 0));
        defying = overridden && !drawing && untilFull > 0;
        if (drawing || defying) {
            next = Math.min(next, on || defying ? now + untilFull : Math.min(rampEnd, now + untilFull));
        }
        setStatus(offered);
        updateAt(next);
    }

    private void plugIn(Scenario.Stay stay) {
        car = stay;
        drawnAtArrival = drawn();
        update();
        showTag(stay, stay.showsTag() ? world.dice().spread(1, 5 * SECOND) : DRIVERS_PATIENCE);
    }

    private void showTag(Scenario.Stay stay, long delay) {
        world.agenda().after(delay, () -> {
            if (stay.equals(car)) {
                begin();
            }
        });
    }

    private void state(String ofTransaction, Need need) {
        Session session = site.disk().session(ofTransaction);
        if (session != null) {
            site.request(
                    new Event.NeedStated(session.id(), need),
                    () -> site.receipts().stated(ofTransaction, need));
        }
    }

    /** Says whether the charger sends a stop for that at once. */
    private boolean end(Report.Stopped.Cause cause) {
        String ended = transactionId;
        if (ended != null) {
            site.note("a car ends", ended);
            transactionId = null;
            if (!charger.plansAreDefaults()) {
                plan = charger.runs(Scenario.Firmware.EVEREST) ? plan.until(world.now() + 30 * SECOND) : ModelPlan.NONE;
            }
            on = false;
            rampEnd = 0;
            Report stop = new Report.Stopped(ended, clock(), registerWh(), cause);
            if (world.weather().strikes(Fault.STOP_LOST)) {
                site.note("ITS STOP IS LOST", ended);
                if (world.dice().chance(0.5)) {
                    world.agenda().after(world.dice().spread(SECOND, 3 * HOUR), () -> charger.report(stop));
                }
                return false;
            }
            charger.report(stop);
        }
        return true;
    }

    private void sampleLater(String ofTransaction) {
        world.agenda().after(Sample.INTERVAL.toMillis(), () -> {
            if (ofTransaction.equals(transactionId)) {
                Sample sample = new Sample(clock(), registerWh(), drawing ? powerW : defying ? ratedW : 0);
                report(new Report.Metered(id.number(), ofTransaction, List.of(sample)));
                sampleLater(ofTransaction);
            }
        });
    }

    private void report(Report report) {
        charger.report(report);
        if (defying) {
            int ofTransaction = transactions;
            givingWay.reported(plan.stretches(), () -> defying && transactions == ofTransaction);
        }
    }

    private void setDrawing(boolean draws) {
        drawing = draws;
        long formerW = countedW;
        countedW = draws && !isExcused ? powerW : 0;
        if (countedW != formerW) {
            site.note(id + " draws W:", countedW);
            site.draw(charger.spec(), formerW, countedW);
        }
    }

    private void setStatus(boolean offered) {
        OutletStatus was = status;
        if (transactionId == null) {
            status = car == null ? OutletStatus.AVAILABLE : OutletStatus.PLUGGED;
        } else if (on || defying) {
            status = OutletStatus.CHARGING;
        } else {
            status = offered ? OutletStatus.HELD_BY_CAR : OutletStatus.HELD_BY_CHARGER;
        }
        if (status != was) {
            report(status());
        }
    }

    private void updateAt(long time) {
        if (time != nextChange && time < END) {
            world.agenda().at(time, () -> {
                if (time == nextChange) {
                    update();
                }
            });
        }
        nextChange = time;
    }

    private long untilFull(Scenario.Stay stay) {
        return stay.roomWh() * HOUR / ratedW - (drawn() - drawnAtArrival);
    }

    private long drawn() {
        return drawn + (drawing || defying ? world.now() - countedTo : 0);
    }

    private Instant clock() {
        return Instant.ofEpochMilli(charger.clock().now());
    }
}
