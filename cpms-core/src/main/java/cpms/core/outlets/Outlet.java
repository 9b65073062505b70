package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.effects.Outbox;
import cpms.core.effects.Reason;
import cpms.core.ledger.Draw;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Ledger;
import cpms.core.sessions.Session;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One outlet: its line in the ledger, the car that is there, and the plan that its charger should hold. */
public final class Outlet {

    /** Many chargers say {@code Charging} for a moment as a transaction starts. Others give way only after this. */
    private static final Duration STATUS_GRACE = Duration.ofSeconds(2);

    private final OutletId id;
    private final Charger charger;
    private final Surroundings around;
    private final Entry entry;
    private final RemoteStart remoteStart = new RemoteStart();
    private final Conduct conduct = new Conduct();
    private PlanSender sender;
    private @Nullable Car car;
    private long latestSessionId;

    /** The outlet has been empty since its session began. That session stays open, as its stop may still come. */
    private boolean carHasLeft;

    private Fact.@Nullable OutletState stored;

    Outlet(Charger charger, int number, Surroundings around, Instant now) {
        this.charger = charger;
        this.around = around;
        id = new OutletId(charger.settings().id(), number);
        entry = around.ledger().add(charger.settings(), charger.settle(), now);
        sender = new PlanSender(around.rules().slot());
    }

    public OutletId id() {
        return id;
    }

    public Entry entry() {
        return entry;
    }

    public @Nullable Car car() {
        return car;
    }

    /** Whether a new plan can be expected to take effect. */
    public boolean isSteerable(Instant now) {
        return takesPlans(now)
                && !drawsOffPlan(now)
                && entry.trust() != Trust.UNCONTROLLED
                && !entry.awaitsProofOfOff();
    }

    /** Whether a new plan would go out at once. */
    public boolean canSend(Instant now) {
        return takesPlans(now) && !sender.isBusy();
    }

    /** Whether it counts in any case, and no reading speaks against giving it a turn. */
    public boolean mayAsWellCharge(Instant now) {
        Draw draw = entry.draw();
        boolean onlyClaimsToCharge = draw != null && draw.evidence() == Draw.Evidence.STATUS;
        return !isSteerable(now) && (onlyClaimsToCharge || entry.trust() == Trust.UNCONTROLLED);
    }

    public boolean drawsOffPlan(Instant now) {
        Draw draw = entry.draw();
        return draw != null
                && (draw.evidence() == Draw.Evidence.READING
                        || !now.isBefore(draw.at().plus(STATUS_GRACE)));
    }

    /** Whether its charger is connected, and refuses or ignores this car's plan. */
    public boolean spurnsPlans(Instant now) {
        return charger.isCommandable() && sender.isTroubled(now);
    }

    /** How many times a plan may switch it on. At 0, only the arrival of a plan does. */
    public int starts() {
        return entry.trust() == Trust.FOLLOWS_PLAN ? (charger.periods() - 1) / 2 : 0;
    }

    /** Why the car here wants no power or may have none, if that is so. */
    public Optional<Reason> hindrance(Instant now) {
        if (car == null || entry.status().rulesOutCharging() || entry.trust() == Trust.OUT_OF_SERVICE) {
            return Optional.of(Reason.OUTLET_UNAVAILABLE);
        }
        if (!around.site().access().admits(car.session().tag())) {
            return Optional.of(Reason.NOT_AUTHORIZED);
        }
        if (car.hasMetStatedNeed()) {
            return Optional.of(Reason.NEED_MET);
        }
        return car.appetite().isResting(now) ? Optional.of(Reason.NOT_DRAWING) : Optional.empty();
    }

    /** Why the car here is on or off in a slot. */
    public Reason reason(Slot slot, Instant now) {
        if (!isSteerable(now)) {
            return Reason.OUT_OF_CONTROL;
        }
        if (car != null && car.holds(slot)) {
            return car.takesOnlySpare() ? Reason.SPARE_POWER : Reason.RANKED;
        }
        return hindrance(now).orElse(Reason.WAITING);
    }

    /** Gives the car a turn, if the plan can go out at once and the ledger admits it. */
    public void grant(Slot slot, Ledger.Admission admission, Instant now) {
        if (car == null || car.holds(slot) || !canSend(now)) {
            return;
        }
        boolean canStart =
                slot.hasBegun(now) || starts() > 0 || car.holds(around.rules().slotAt(now));
        if (canStart && admission.admit(entry)) {
            car.turns().grant(slot, now);
        }
    }

    /** Gives the car turns further ahead, all or none, on the same conditions. */
    public void book(Horizon horizon, BitSet slots, Ledger.AdmissionAhead admission, Instant now) {
        if (car != null && canSend(now) && admission.admit(entry, slots)) {
            car.turns().book(horizon.stretches(slots));
        }
    }

    /** The charger has booted or reconnected. */
    void sendAgain() {
        sender.startAfresh();
    }

    /** Session ids only rise, so this also knows a session that has ended here. */
    boolean hasSeen(Session session) {
        return session.id() <= latestSessionId;
    }

    Car begin(Session session, Instant now) {
        latestSessionId = session.id();
        carHasLeft = false;
        sender = new PlanSender(around.rules().slot());
        car = new Car(session, charger.settings().ratedW(), around.site().defaults(), around.rules(), now);
        return car;
    }

    void end(Instant offAt, Instant now) {
        car = null;
        sender = new PlanSender(around.rules().slot());
        entry.endTransaction(offAt, now);
        conduct.behaved();
        if (entry.status() != OutletStatus.AVAILABLE) {
            remoteStart.disarm();
        }
    }

    void report(OutletStatus status, Instant at, Instant now) {
        entry.report(status, at, now);
        if (status == OutletStatus.AVAILABLE) {
            remoteStart.rearm();
            carHasLeft = true;
        }
        if (car != null) {
            car.appetite().report(status);
        }
    }

    /** Takes a sample, and says whether it changes anything that a plan rests on. */
    boolean read(Sample sample, boolean isOfThisCar, Instant now) {
        Footing before = footing(now);
        if (entry.read(sample, now) && charger.isAdopted()) {
            if (!conduct.isCaught()) {
                sender.doubt();
            }
            charger.lowerTrust(conduct.caught(
                    Times.earlier(sample.at(), now), entry.margins().after()));
        } else if (entry.draw() == null) {
            conduct.behaved();
        }
        if (car != null && isOfThisCar) {
            car.read(sample, sender.accepted(), now);
        }
        return !before.equals(footing(now));
    }

    void advance(Instant now) {
        if (car != null) {
            car.advance(sender.accepted(), charger.isCommandable() && sender.isHeld(), entry.status(), now);
        }
    }

    /** Sends what the charger lacks, each plan only after the ledger's new state has been stored. */
    void instruct(Instant now) {
        if (car != null && charger.isCommandable()) {
            sendPlan(car, now);
        }
        if (remoteStart.isDue(waitsForTransaction(), now)) {
            around.dispatch()
                    .send(
                            id.charger(),
                            new Command.StartRemotely(id.number()),
                            (outcome, then) -> remoteStart.answered(outcome));
        }
        store();

        Outbox outbox = around.outbox();
        outbox.wakeBy(remoteStart.dueAt(), now);
        outbox.wakeBy(sender.nextChange(), now);
        Draw draw = entry.draw();
        if (draw != null) {
            outbox.wakeBy(draw.at().plus(STATUS_GRACE), now);
        }
        if (car != null) {
            outbox.wakeBy(car.needMetBy(), now);
            outbox.wakeBy(car.appetite().nextChange(now), now);
        }
        if (entry.trust() != Trust.FOLLOWS_PLAN) {
            outbox.wakeBy(sender.accepted().lastEnd(), now);
        }
    }

    /** Stores the outlet's line in the ledger, if it has changed. */
    void store() {
        Fact.OutletState state =
                new Fact.OutletState(id, entry.status(), entry.stretches().list(), entry.draw());
        if (!state.equals(stored)) {
            stored = state;
            around.outbox().store(state);
        }
    }

    private void sendPlan(Car planned, Instant now) {
        planned.turns().fit(entry.margins(), starts(), now);
        Stretches plan = planned.turns().plan(entry.margins(), now);
        if (entry.trust() != Trust.FOLLOWS_PLAN && sender.hasRunOut(now)) {
            sender.doubt();
        }
        boolean carHasGone =
                entry.status() == OutletStatus.AVAILABLE && entry.stretches().isEmpty();
        if (carHasGone || !sender.begin(plan, now)) {
            return;
        }
        entry.offer(plan);
        store();
        Session session = planned.session();
        Command command = new Command.SetPlan(id.number(), session.transactionId(), plan.list());
        around.dispatch().send(id.charger(), command, (outcome, then) -> {
            if (car != null && car.session().id() == session.id()) {
                answered(car, plan, outcome, then);
            }
        });
    }

    private void answered(Car planned, Stretches plan, Outcome outcome, Instant now) {
        entry.answer(outcome, now);
        sender.answered(plan, outcome, now);
        if (outcome == Outcome.ACCEPTED) {
            conduct.told(now);
            return;
        }
        planned.turns().keepWithin(entry, now);
        if (outcome == Outcome.REFUSED) {
            charger.refused(plan);
        }
    }

    private boolean takesPlans(Instant now) {
        return charger.isCommandable() && !sender.isTroubled(now);
    }

    /** In 2.0.1 a transaction may begin at plug-in and then wait for a tag. */
    private boolean waitsForTransaction() {
        OutletStatus status = entry.status();
        boolean waits = (car == null || carHasLeft)
                ? status == OutletStatus.PLUGGED || status == OutletStatus.HELD_BY_CHARGER
                : status == OutletStatus.PLUGGED && car.session().tag() == null;
        return waits
                && charger.isCommandable()
                && entry.trust() != Trust.OUT_OF_SERVICE
                && around.site().access().anyone();
    }

    /** All that a sample can change of what a plan rests on. */
    private record Footing(
            boolean counted,
            boolean drawsOffPlan,
            long powerW,
            Trust trust,
            Optional<Reason> hindrance,
            boolean takesOnlySpare,
            boolean isIdle) {}

    private Footing footing(Instant now) {
        return new Footing(
                entry.countsWithoutEnd(),
                drawsOffPlan(now),
                entry.load().powerW(),
                entry.trust(),
                hindrance(now),
                car != null && car.takesOnlySpare(),
                car != null && car.appetite().isIdle());
    }
}
