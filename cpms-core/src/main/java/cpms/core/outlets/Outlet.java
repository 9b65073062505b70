package cpms.core.outlets;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.effects.Outbox;
import cpms.core.effects.Reason;
import cpms.core.ledger.Draw;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Ledger;
import cpms.core.sessions.Session;
import cpms.core.time.Slot;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One outlet: its line in the ledger, the car that is there, and the plan that its charger should hold. */
public final class Outlet {

    /** Many chargers say {@code Charging} for a moment as a transaction starts. Others give way only after this. */
    private static final Duration STATUS_GRACE = Duration.ofSeconds(2);

    private final OutletId id;
    private final Surroundings around;
    private final Entry entry;
    private final RemoteStart remoteStart = new RemoteStart();
    private PlanSender sender;
    private @Nullable Car car;
    private long latestSessionId;
    private Fact.@Nullable OutletState stored;

    /** Whether the charger takes commands and holds the zero default. */
    private boolean commandable;

    Outlet(OutletId id, long ratedW, Surroundings around, Instant now) {
        this.id = id;
        this.around = around;
        entry = around.ledger().add(ratedW, now);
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
        return takesPlans(now) && !drawsOffPlan(now);
    }

    /** Whether only a status, and no reading, says that it draws off its plan. Some chargers never say otherwise. */
    public boolean onlyClaimsToCharge(Instant now) {
        Draw draw = entry.draw();
        return takesPlans(now) && draw != null && draw.evidence() == Draw.Evidence.STATUS;
    }

    /** Why the car here wants no power or may have none, if that is so. */
    public Optional<Reason> hindrance(Instant now) {
        OutletStatus status = entry.status();
        if (car == null
                || status == OutletStatus.AVAILABLE
                || status == OutletStatus.FINISHED
                || status == OutletStatus.UNAVAILABLE) {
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
        if (car != null && !car.holds(slot) && takesPlans(now) && !sender.isBusy() && admission.admit(entry)) {
            car.turns().grant(slot, now);
        }
    }

    void setCharger(boolean online, boolean ready, boolean adopted) {
        entry.setOnline(online);
        entry.setZeroDefault(adopted);
        commandable = ready && adopted;
    }

    /** The charger has booted or reconnected. */
    void sendAgain() {
        sender.doubt();
        sender.backoff().reset();
    }

    /** Session ids only rise, so this also knows a session that has ended here. */
    boolean hasSeen(Session session) {
        return session.id() <= latestSessionId;
    }

    void begin(Session session, Instant now) {
        latestSessionId = session.id();
        car = new Car(session, entry.ratedW(), around.site().defaults(), around.rules(), now);
        sender = new PlanSender(around.rules().slot());
    }

    /** Takes up a session after a restart, with the turns that the ledger still holds for it. */
    void resume(Session session, Instant now) {
        begin(session, now);
        Turns turns = requireNonNull(car).turns();
        Slot current = around.rules().slotAt(now);
        turns.grant(current, now);
        turns.grant(current.next(), now);
        turns.keepWithin(entry.stretches(), now);
    }

    void end(Instant now) {
        car = null;
        sender = new PlanSender(around.rules().slot());
        entry.endTransaction(now);
        if (entry.status() != OutletStatus.AVAILABLE) {
            remoteStart.disarm();
        }
    }

    void report(OutletStatus status, Instant at, Instant now) {
        entry.report(status, at, now);
        if (status == OutletStatus.AVAILABLE) {
            remoteStart.rearm();
        }
        if (car != null) {
            car.appetite().report(status);
        }
    }

    /** Takes a sample, and says whether it changes anything that a plan rests on. */
    boolean read(Sample sample, boolean isOfThisCar, Instant now) {
        List<Object> before = footing(now);
        boolean wasDrawing = entry.draw() != null;
        entry.read(sample, now);
        if (!wasDrawing && entry.draw() != null) {
            sender.doubt();
        }
        if (car != null && isOfThisCar) {
            car.read(sample, now);
        }
        return !before.equals(footing(now));
    }

    void advance(Instant now) {
        if (car != null) {
            car.advance(sender.accepted(), entry.status(), now);
        }
    }

    /** Sends what the charger lacks, each plan only after the ledger's new state has been stored. */
    void instruct(Instant now) {
        if (car != null && takesPlans(now)) {
            sendPlan(car, now);
        }
        if (remoteStart.isDue(waitsForTransaction(), now)) {
            around.dispatch().send(id.charger(), new Command.StartRemotely(id.number()), (outcome, then) -> {});
        }
        store();
        Outbox outbox = around.outbox();
        outbox.wakeBy(remoteStart.dueAt(), now);
        outbox.wakeBy(sender.backoff().retryAt(), now);
        Draw draw = entry.draw();
        if (draw != null) {
            outbox.wakeBy(draw.at().plus(STATUS_GRACE), now);
        }
        if (car != null) {
            outbox.wakeBy(car.needMetBy(), now);
            outbox.wakeBy(car.appetite().nextChange(now), now);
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
        Stretches plan = planned.turns().plan(now);
        if (!sender.begin(plan, now)) {
            return;
        }
        entry.offer(plan);
        store();
        Session session = planned.session();
        Command command = new Command.SetPlan(id.number(), session.transactionId(), plan.list());
        around.dispatch().send(id.charger(), command, (outcome, then) -> {
            if (car != null && car.session().id() == session.id()) {
                entry.answer(outcome, then);
                sender.answered(plan, outcome, then);
                if (outcome != Outcome.ACCEPTED) {
                    car.turns().keepWithin(entry.stretches(), then);
                }
            }
        });
    }

    private boolean takesPlans(Instant now) {
        return commandable && !sender.backoff().isWaiting(now);
    }

    private boolean drawsOffPlan(Instant now) {
        Draw draw = entry.draw();
        return draw != null
                && (draw.evidence() == Draw.Evidence.READING
                        || !now.isBefore(draw.at().plus(STATUS_GRACE)));
    }

    /** In 2.0.1 a transaction may begin at plug-in and then wait for a tag. */
    private boolean waitsForTransaction() {
        OutletStatus status = entry.status();
        boolean waits = car == null
                ? status == OutletStatus.PLUGGED || status == OutletStatus.HELD_BY_CHARGER
                : status == OutletStatus.PLUGGED && car.session().tag() == null;
        return waits && commandable && around.site().access().anyone();
    }

    private List<Object> footing(Instant now) {
        return List.of(
                entry.draw() != null,
                drawsOffPlan(now),
                hindrance(now),
                car != null && car.takesOnlySpare(),
                car != null && car.appetite().isIdle());
    }
}
