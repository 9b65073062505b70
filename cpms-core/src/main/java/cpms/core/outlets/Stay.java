package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.ledger.Entry;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import cpms.core.settings.Control;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who is at an outlet: it follows cars as they come and go, through transactions that begin, pause and end. */
final class Stay {

    /** A transaction that has been asked for and has not begun by then is asked for again in a later turn. */
    private static final Duration START_WAIT = Duration.ofMinutes(2);

    private final OutletId id;
    private final Charger charger;
    private final Entry entry;
    private final Lever lever;
    private final Surroundings around;
    private final RemoteStart remoteStart = new RemoteStart();
    private @Nullable Car car;
    private long latestSessionId;

    /** The outlet has been empty since its session began. That session stays open, as its stop may still come. */
    private boolean carHasLeft;

    /** An operator has ended this transaction, or we have by force, so its end is no pause. */
    private boolean endsForGood;

    private Instant forcedAt = Instant.MIN;

    Stay(OutletId id, Charger charger, Entry entry, Lever lever, Surroundings around) {
        this.id = id;
        this.charger = charger;
        this.entry = entry;
        this.lever = lever;
        this.around = around;
    }

    @Nullable
    Car car() {
        return car;
    }

    /** The car, if its transaction is running. */
    @Nullable
    Car running() {
        return car != null && car.hasTransaction() ? car : null;
    }

    /** A car whose transaction was ended as a pause may be started again although its outlet says that it is done. */
    boolean isUsable() {
        return !entry.status().rulesOutCharging() || (entry.status() == OutletStatus.FINISHED && running() == null);
    }

    /** Session ids only rise, so this also knows a session that has ended here. */
    boolean hasSeen(Session session) {
        return session.id() <= latestSessionId;
    }

    /** An outlet holds one car, so a new session ends one whose stop never came. That does not show the outlet off. */
    Car begin(Session session, Instant now) {
        Meter meter = session.meter();
        if (running() != null) {
            end(session.startedAt(), meter.energyWh() == 0 ? meter.registerWh() : null, false, Instant.MIN, now);
        }
        latestSessionId = session.id();
        carHasLeft = false;
        endsForGood = false;
        forcedAt = Instant.MIN;
        lever.began();
        if (charger.strategy() == Control.Strategy.START_STOP) {
            entry.letOn();
        }
        Car begun = car;
        if (begun != null) {
            begun.resume(session);
            around.store(begun.session());
        } else {
            begun = new Car(session, charger.settings(), around.site().defaults(), around.rules(), now);
        }
        begun.lookUpTag(around.tags());
        car = begun;
        return begun;
    }

    void stop(Report.Stopped stopped, Instant now) {
        // By its turns, since the end may come before the answer to the profile that caused it.
        boolean wasHeldAtZero = charger.strategy() == Control.Strategy.TX_PROFILE
                && lever.hasSpoken()
                && car != null
                && !car.turns().plan(entry.margins(), now).contains(now);
        boolean isPause =
                (lever.hasSentStop() || (wasHeldAtZero && stopped.mayResume())) && !endsForGood && !carHasLeft;
        end(stopped.at(), stopped.registerWh(), isPause, stopped.at(), now);
    }

    /** The charger is being removed, so no stop will come. */
    void abandon(Instant now) {
        end(now, null, false, now, now);
    }

    void expectStop() {
        endsForGood = true;
    }

    boolean endByForce(Instant now) {
        Car defiant = running();
        if (defiant == null
                || !charger.isOursToStop()
                || now.isBefore(forcedAt.plus(around.rules().slot()))) {
            return false;
        }
        endsForGood = true;
        forcedAt = now;
        around.dispatch()
                .send(id.charger(), new Command.StopRemotely(defiant.session().transactionId()), (outcome, then) -> {});
        around.outbox().wakeBy(now.plus(entry.margins().after()), now);
        return true;
    }

    boolean isEndingByForce(Instant now) {
        return now.isBefore(forcedAt.plus(entry.margins().after())) && running() != null;
    }

    void report(OutletStatus status, Instant now) {
        if (status == OutletStatus.AVAILABLE) {
            remoteStart.rearm();
            carHasLeft = true;
            forgetPausedCar(now);
        }
        if (car != null) {
            car.appetite().report(status);
        }
    }

    /** Another car may come unseen, and must not be started with this one's tag. */
    void wentOffline(Instant now) {
        if (!around.site().access().anyone()) {
            forgetPausedCar(now);
        }
    }

    void advance(Instant now) {
        if (car != null && !lever.startedAt().isAfter(now.minus(START_WAIT)) && charger.isCommandable()) {
            lever.ended(now, now);
            holdOff(car, now);
        }
        // Without a default of 0, a transaction means full power, so the car has to wait for its turn without one.
        boolean isThere = entry.status() == OutletStatus.PLUGGED || entry.status() == OutletStatus.FINISHED;
        if (car == null
                && isThere
                && charger.strategy() == Control.Strategy.START_STOP
                && mayStartAnyone()
                && remoteStart.isArmed()) {
            Session standIn = new Session(around.nextStandInId(), id, "", null, now, now, Meter.startingAt(null), null);
            car = new Car(standIn, charger.settings(), around.site().defaults(), around.rules(), now);
            carHasLeft = false;
        }
    }

    void instruct(Instant now) {
        if (remoteStart.isDue(waitsForTransaction(now), now)) {
            around.dispatch()
                    .send(
                            id.charger(),
                            new Command.StartRemotely(id.number()),
                            (outcome, then) -> remoteStart.answered(outcome));
        }
        around.outbox().wakeBy(remoteStart.dueAt(), now);
        if (!lever.startedAt().equals(Instant.MAX)) {
            around.outbox().wakeBy(lever.startedAt().plus(START_WAIT), now);
        }
    }

    private void end(Instant at, @Nullable Long registerWh, boolean isPause, Instant offAt, Instant now) {
        Car ending = running();
        if (ending == null) {
            return;
        }
        ending.stop(at, registerWh);
        around.store(ending.session());
        lever.ended(offAt, now);
        if (isPause) {
            ending.turns().revokeFrom(Instant.MIN);
            if (charger.strategy() != Control.Strategy.START_STOP) {
                holdOff(ending, now);
            }
            return;
        }
        car = null;
        if (entry.status() != OutletStatus.AVAILABLE) {
            remoteStart.disarm();
        }
    }

    /** The next start may well fail too, and the car must not take a turn for that over and over. */
    private void holdOff(Car paused, Instant now) {
        paused.force(false, now.plus(around.rules().slot()));
    }

    /** A start that was asked for may yet come, and then counts as one that a driver began. */
    private void forgetPausedCar(Instant now) {
        if (car != null && !car.hasTransaction()) {
            car = null;
            lever.ended(now, now);
        }
    }

    /** In 2.0.1 a transaction may begin at plug-in and then wait for a tag. */
    private boolean waitsForTransaction(Instant now) {
        OutletStatus status = entry.status();
        boolean waits = (car == null || carHasLeft)
                ? status == OutletStatus.PLUGGED || status == OutletStatus.HELD_BY_CHARGER
                : status == OutletStatus.PLUGGED
                        && car.hasTransaction()
                        && car.session().tag() == null;
        boolean isSafe = charger.strategy() != Control.Strategy.START_STOP
                || (car != null && car.holds(around.rules().slotAt(now)));
        return waits && isSafe && mayStartAnyone();
    }

    private boolean mayStartAnyone() {
        return charger.isCommandable()
                && entry.trust() != Trust.OUT_OF_SERVICE
                && around.site().access().anyone();
    }
}
