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
import cpms.core.time.Stretch;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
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
    private List<Stretch> plan = List.of();
    private OutletStatus status = OutletStatus.AVAILABLE;
    private int transactions;
    private boolean on;
    private boolean overridden;

    /** Whether it draws as its plan allows, and whether it draws only because it is overridden. */
    private boolean drawing;

    private boolean defying;

    private long rampEnd;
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

    Report status() {
        return new Report.Status(id.number(), status, clock());
    }

    /** The transaction of a car that is off and is known to want more, if there is one. */
    @Nullable
    String waiting() {
        if (car == null || drawing || untilFull(car) <= 0) {
            return null;
        }
        long takenWh = (drawn() - drawnAtArrival) * ratedW / HOUR;
        // Without a meter, the site can only guess when a stated need is met.
        boolean wantsMore =
                car.statedWh() == 0 || (charger.spec().habits().metered() && takenWh + transactions < car.statedWh());
        return wantsMore ? transactionId : null;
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
                    end();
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
                Need need = new Need(stay.statedWh() - takenWh, Instant.ofEpochMilli(stay.departure()));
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
        end();
        showTag(car, DRIVERS_PATIENCE);
        update();
        return true;
    }

    boolean follow(@Nullable String forTransaction, List<Stretch> stretches) {
        if (forTransaction != null && !forTransaction.equals(transactionId)) {
            return false;
        }
        plan = stretches;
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

    void clearPlan() {
        plan = List.of();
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
            end();
            showTag(car, world.dice().spread(SECOND, MINUTE));
        } else if (losesPlan && !charger.plansAreDefaults()) {
            plan = List.of();
        }
        update();
    }

    /** Brings the power and the status up to date, and asks to be called when either may next change. */
    void update() {
        long now = world.now();
        drawn = drawn();
        countedTo = now;
        long next = END;
        boolean offered = false;
        for (Stretch stretch : plan) {
            long untilStart = stretch.start().toEpochMilli() - charger.clock();
            long untilEnd = stretch.end().toEpochMilli() - charger.clock();
            if (untilEnd > 0) {
                offered = untilStart <= 0;
                next = now + (offered ? untilEnd : untilStart);
                break;
            }
        }
        long untilFull = car == null || transactionId == null ? 0 : untilFull(car);
        if (on && !offered && car != null) {
            rampEnd = now + car.ramp();
        }
        if (on || offered) {
            givingWay.offered();
        }
        on = offered && untilFull > 0;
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

    private void end() {
        String ended = transactionId;
        if (ended != null) {
            site.note("a car ends", ended);
            transactionId = null;
            plan = charger.plansAreDefaults() ? plan : List.of();
            on = false;
            rampEnd = 0;
            charger.report(new Report.Stopped(ended, clock(), registerWh()));
        }
    }

    private void sampleLater(String ofTransaction) {
        world.agenda().after(Sample.INTERVAL.toMillis(), () -> {
            if (ofTransaction.equals(transactionId)) {
                Sample sample = new Sample(clock(), registerWh(), drawing || defying ? ratedW : 0);
                report(new Report.Metered(id.number(), ofTransaction, List.of(sample)));
                sampleLater(ofTransaction);
            }
        });
    }

    private void report(Report report) {
        charger.report(report);
        if (defying) {
            givingWay.reported(plan, () -> defying);
        }
    }

    private void setDrawing(boolean draws) {
        if (drawing != draws) {
            drawing = draws;
            site.note(id + (draws ? " draws W:" : " stops drawing W:"), ratedW);
            site.draw(charger.spec(), draws ? 1 : -1);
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
        return Instant.ofEpochMilli(charger.clock());
    }
}
