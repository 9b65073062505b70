package cpms.core.outlets;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.ledger.Draw;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Ledger;
import cpms.core.settings.Control;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One outlet: its line in the ledger, the car that is there, and what the planner may do with the two. */
public final class Outlet {

    /** Many chargers say {@code Charging} for a moment as a transaction starts. Others give way only after this. */
    private static final Duration STATUS_GRACE = Duration.ofSeconds(2);

    private final OutletId id;
    private final Charger charger;
    private final Surroundings around;
    private final Entry entry;
    private final Lever lever;
    private final Stay stay;
    private Fact.@Nullable OutletState stored;

    Outlet(Charger charger, int number, Surroundings around, Instant now) {
        this.charger = charger;
        this.around = around;
        id = new OutletId(charger.settings().id(), number);
        entry = around.ledger().add(charger.settings(), charger.settle(), now);
        lever = new Lever(this, charger, entry, around);
        stay = new Stay(id, charger, entry, lever, around);
    }

    public OutletId id() {
        return id;
    }

    public Entry entry() {
        return entry;
    }

    public @Nullable Car car() {
        return stay.car();
    }

    /** Whether a new plan can be expected to take effect. */
    public boolean isSteerable(Instant now) {
        return takesPlans(now)
                && !drawsOffPlan(now)
                && entry.trust() != Trust.UNCONTROLLED
                && !entry.awaitsProofOfOff();
    }

    /** Whether all that keeps it from being steered is that its charger is still connecting. */
    public boolean isConnecting(Instant now) {
        return charger.isConnecting(now) && !drawsOffPlan(now);
    }

    /** Whether a new plan would go out at once. */
    public boolean canSend(Instant now) {
        return takesPlans(now) && !lever.sender().isBusy() && !lever.isBraked(now);
    }

    /** Whether it counts in any case, and no reading speaks against giving it a turn. */
    public boolean mayAsWellCharge(Instant now) {
        Draw draw = entry.draw();
        boolean onlyClaimsToCharge = draw != null && draw.evidence() == Draw.Evidence.STATUS;
        boolean startedByDriver = charger.strategy() == Control.Strategy.START_STOP && !lever.hasSpoken();
        return !isSteerable(now) && (onlyClaimsToCharge || startedByDriver || entry.trust() == Trust.UNCONTROLLED);
    }

    public boolean drawsOffPlan(Instant now) {
        Draw draw = entry.draw();
        return draw != null
                && (draw.evidence() == Draw.Evidence.READING
                        || !now.isBefore(draw.at().plus(STATUS_GRACE)));
    }

    /** Whether its charger is connected, and refuses or ignores this car's plan. */
    public boolean spurnsPlans(Instant now) {
        return charger.isCommandable() && lever.sender().isTroubled(now);
    }

    /** Whether its charger ended a transaction that a profile had only paused. */
    public boolean endedAtZero() {
        Car car = car();
        return car != null && !car.hasTransaction() && charger.strategy() != Control.Strategy.START_STOP;
    }

    /** How many times a plan may switch it on. At 0, only the arrival of a plan does. */
    public int starts() {
        return entry.trust() == Trust.FOLLOWS_PLAN && !endedAtZero()
                ? charger.periods().stretches()
                : 0;
    }

    /** Why the car here wants no power or may have none, if that is so. */
    public Optional<Reason> hindrance(Instant now) {
        Car car = car();
        if (car == null || !stay.isUsable() || entry.trust() == Trust.OUT_OF_SERVICE) {
            return Optional.of(Reason.OUTLET_UNAVAILABLE);
        }
        // What is known of the car may be days old.
        boolean isInDoubt = charger.clock().backlog().lasts(now)
                && !car.holds(around.rules().slotAt(now));
        return isInDoubt ? Optional.of(Reason.HELD_OFF) : car.hindrance(now);
    }

    /** Why the car here is on or off in a slot. */
    public Reason reason(Slot slot, Instant now) {
        Car car = car();
        if (!isSteerable(now)) {
            return Reason.OUT_OF_CONTROL;
        }
        if (car != null && car.holds(slot)) {
            return car.takesOnlySpare() ? Reason.SPARE_POWER : Reason.RANKED;
        }
        return hindrance(now).orElse(car == null || car.hasRested(slot, now) ? Reason.WAITING : Reason.HELD_OFF);
    }

    /** Gives the car a turn, if the plan can go out at once and the ledger admits it. */
    public void grant(Slot slot, Ledger.Admission admission, Instant now) {
        Car car = car();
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
        Car car = car();
        if (car != null && canSend(now) && admission.admit(entry, slots)) {
            car.turns().book(horizon.stretches(slots));
        }
    }

    /**
     * Ends the transaction of a charger that is seen to draw and that no profile has stopped. It is the last resort,
     * since the driver may have to plug in again. Says whether it did.
     */
    public boolean endByForce(Instant now) {
        Draw draw = entry.draw();
        boolean defiesProfiles = entry.trust() == Trust.UNCONTROLLED || spurnsPlans(now) || charger.spurnsDefault();
        return draw != null && draw.evidence() == Draw.Evidence.READING && defiesProfiles && stay.endByForce(now);
    }

    /** Whether that has been done, and there may not have been time for it to work. */
    public boolean isEndingByForce(Instant now) {
        return stay.isEndingByForce(now);
    }

    Stay stay() {
        return stay;
    }

    void restore(Fact.OutletState state) {
        entry.restore(state.status(), state.stretches(), state.draw(), state.overdrawW(), state.isMistimed());
        stay.restore(state.status(), state.lost());
    }

    /** The charger may have lost its plan. */
    void sendAgain() {
        lever.sender().startAfresh();
    }

    /** The charger has booted or reconnected. */
    void reconnected(Instant now) {
        sendAgain();
        stay.reconnected(now);
    }

    void clockJumped() {
        boolean mayHoldPlan = switch (charger.strategy()) {
            case TX_PROFILE -> stay.running() != null;
            case DEFAULT_PROFILE -> true;
            case START_STOP -> false;
        };
        if (mayHoldPlan) {
            entry.clockJumped();
            // It may have taken nothing only because its plan was off at the wrong time.
            Optional.ofNullable(car()).ifPresent(car -> car.appetite().whet());
            sendAgain();
            store();
        }
    }

    /** The zero default has been accepted again. Making room for one that had failed may have cost the plan. */
    void defaultAccepted(boolean hadFailed, Instant now) {
        lever.defaultAccepted(now);
        if (hadFailed) {
            lever.sender().doubt();
        }
    }

    void report(OutletStatus status, Instant at, Instant now) {
        boolean wasDrawing = entry.draw() != null;
        entry.report(status, charger.clock().ourTime(at), now);
        if (!wasDrawing && entry.draw() != null && !lever.sender().isBusy()) {
            // Some chargers drop a profile that came while they were suspended.
            lever.sender().doubt();
        }
        stay.report(status, at, now);
    }

    /** Takes a sample, and says whether it changes anything that a plan rests on. */
    boolean read(Sample sample, boolean isOfThisCar, Instant now) {
        Footing before = footing(now);
        Sample corrected = new Sample(charger.clock().ourTime(sample.at()), sample.registerWh(), sample.powerW());
        Conduct conduct = lever.conduct();
        if (entry.read(corrected, now)
                && charger.isAdopted()
                && !entry.isMistimed()
                && charger.clock().isSteady(now)) {
            if (!conduct.isCaught()) {
                lever.sender().doubt();
            }
            charger.lowerTrust(conduct.caught(
                    Times.earlier(corrected.at(), now), entry.margins().after()));
        } else if (entry.draw() == null) {
            conduct.behaved();
        }
        Car car = car();
        if (car != null && isOfThisCar) {
            car.read(sample, lever.sender().accepted().contains(corrected.at()), now);
        }
        return !before.equals(footing(now));
    }

    void advance(Instant now) {
        stay.advance(now);
        Car car = car();
        if (car != null) {
            PlanSender sender = lever.sender();
            car.advance(sender.accepted(), charger.isCommandable() && sender.isHeld(), entry.status(), now);
        }
    }

    /** Sends what the charger lacks. */
    void instruct(Instant now) {
        Car car = car();
        if (charger.isCommandable() || (charger.stopsBeforeAdoption() && stay.running() != null)) {
            lever.pull(car, now);
        }
        stay.instruct(now);
        store();
        Draw draw = entry.draw();
        if (draw != null) {
            around.outbox().wakeBy(draw.at().plus(STATUS_GRACE), now);
        }
        if (car != null) {
            car.wakeFor(around.outbox(), now);
        }
    }

    /** Stores the outlet's line in the ledger, if it has changed. */
    void store() {
        Fact.OutletState state = new Fact.OutletState(
                id,
                stay.statusToStore(),
                entry.stretches().list(),
                entry.draw(),
                entry.overdraws() ? entry.load().powerW() : 0,
                entry.isMistimed(),
                stay.lost());
        // One that is unlisted here may since have been taken up by another site, whose line it would replace.
        boolean isNewlyMistimed = state.isMistimed() && (stored == null || !stored.isMistimed());
        if (!state.equals(stored) && (charger.isListed() || isNewlyMistimed)) {
            stored = state;
            around.outbox().store(state);
        }
    }

    private boolean takesPlans(Instant now) {
        return charger.isCommandable() && !lever.sender().isTroubled(now);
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
        Car car = car();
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
