package cpms.core.outlets;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.ledger.Entry;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import cpms.core.settings.Control;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who is at an outlet: it follows cars as they come and go, through transactions that begin, pause and end. */
final class Stay {

    /** A transaction that has been asked for and has not begun by then is asked for again in a later turn. */
    private static final Duration START_WAIT = Duration.ofMinutes(2);

    /** A charger that has come back has by then sent the starts that it had queued. */
    private static final Duration CATCHING_UP = Duration.ofSeconds(10);

    private final OutletId id;
    private final Charger charger;
    private final Entry entry;
    private final Lever lever;
    private final Surroundings around;
    private final RemoteStart remoteStart = new RemoteStart();
    private final ForcedStop forcedStop;
    private @Nullable Car car;
    private TransactionWatch watch = new TransactionWatch();

    /** The latest session, if it was ended for lack of its transaction. */
    private @Nullable Session lost;

    private long latestSessionId;

    /** When the outlet last became empty, by the charger's clock. */
    private Instant emptiedAt = Instant.MIN;

    /** The outlet has been empty since its session began. That session stays open a little, as its stop may still come. */
    private boolean carHasLeft;

    /** An operator has ended this transaction, or we have by force, so its end is no pause. */
    private boolean endsForGood;

    /** The car that is there has had its session, and wants no other. */
    private boolean isDone;

    /** Nobody meant its transaction to end, whatever the status says. */
    private boolean wasInterrupted;

    private Instant caughtUpAt = Instant.MAX;

    Stay(OutletId id, Charger charger, Entry entry, Lever lever, Surroundings around) {
        this.id = id;
        this.charger = charger;
        this.entry = entry;
        this.lever = lever;
        this.around = around;
        forcedStop = new ForcedStop(around.rules().slot());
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

    /** It is stored as finished only where the car must not be started again, so that a restart can tell. */
    OutletStatus statusToStore() {
        if (!isPluggedOrFinished()) {
            return entry.status();
        }
        return isDone ? OutletStatus.FINISHED : OutletStatus.PLUGGED;
    }

    @Nullable
    Session lost() {
        return lost;
    }

    void restore(OutletStatus stored, @Nullable Session lostSession) {
        lost = lostSession;
        isDone = stored == OutletStatus.FINISHED;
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
        Session former = lost;
        if (former != null && former.id() != session.id() && meter.energyWh() == 0) {
            around.store(former.stopped(requireNonNull(former.stoppedAt()), meter.registerWh()));
        }
        latestSessionId = session.id();
        wasInterrupted = false;
        watch = new TransactionWatch();
        lost = null;
        carHasLeft = false;
        endsForGood = false;
        isDone = false;
        forcedStop.reset();
        lever.began();
        if (charger.strategy() == Control.Strategy.START_STOP) {
            entry.letOn();
        }
        Car begun = car;
        if (begun != null && begun.mayGoOnIn(session)) {
            begun.resume(session);
            around.store(begun.session());
        } else {
            begun = new Car(session, charger.asProfiled(), around.site().defaults(), around.rules(), now);
        }
        around.lookUpTag(begun);
        car = begun;
        return begun;
    }

    void stop(Report.Stopped stopped, Instant now) {
        Car ending = running();
        boolean isOurDoing = lever.hasSentStop()
                || (ending != null
                        && new StopInquiry(charger, entry, ending, stopped)
                                .mayFollowFromPlan(lever.sender().accepted(), now));
        boolean isPause = isOurDoing && !endsForGood && !carHasLeft;
        end(stopped.at(), stopped.registerWh(), isPause, charger.clock().ourTime(stopped.at()), now);
        if (stopped.cause() == Report.Stopped.Cause.RESTART && !endsForGood) {
            beginAnew();
        }
    }

    /** A sample names a transaction. Says whether that brings back a session which was taken for lost. */
    boolean sampled(String transactionId, Instant at, Instant now) {
        Session ended = lost;
        Car current = running();
        if (current != null && current.session().transactionId().equals(transactionId)) {
            watch.sampled(at);
        }
        if (ended == null
                || !ended.transactionId().equals(transactionId)
                || !at.isAfter(requireNonNull(ended.stoppedAt()).plus(CATCHING_UP))) {
            return false;
        }
        car = null;
        around.store(begin(ended.reopened(), now).session());
        return true;
    }

    void reconnected(Instant now) {
        watch.reconnected(now);
        remoteStart.rearm();
    }

    /** Takes a status that the charger has sent itself. */
    void heard(OutletStatus status, Instant at, Instant now) {
        Car current = running();
        boolean isFromBefore = current == null
                || (at.isBefore(current.session().startedAt())
                        && entry.status().rulesOutCharging()
                        && charger.clock().backlog().lasts(now));
        if (!isFromBefore) {
            watch.report(status, at, now);
        }
    }

    /** A transaction's stop has come, or its id has gone to a new one, so no later report under that id is of this outlet. */
    void letGo(String transactionId, Instant at, Instant now) {
        Car current = running();
        if (current != null && current.session().transactionId().equals(transactionId)) {
            end(at, null, false, Instant.MIN, now);
        }
        if (lost != null && lost.transactionId().equals(transactionId)) {
            lost = null;
        }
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
                || !forcedStop.begin(entry.margins().after(), now)) {
            return false;
        }
        endsForGood = true;

        around.dispatch()
                .send(id.charger(), new Command.StopRemotely(defiant.session().transactionId()), (outcome, then) -> {});

        return true;
    }

    boolean isEndingByForce(Instant now) {
        return forcedStop.mayYetWork(now) && running() != null;
    }

    void report(OutletStatus status, Instant at, Instant now) {
        if (status == OutletStatus.AVAILABLE) {
            emptiedAt = at;
            remoteStart.rearm();
            carHasLeft = true;
            wasInterrupted = false;
            isDone = false;
            forgetPausedCar(now);
        }
        if (car != null) {
            car.appetite().report(status);
        }
    }

    /** Another car may come unseen, and must not be started with this one's tag. */
    void wentOffline(Instant now) {
        caughtUpAt = Instant.MAX;
        if (!around.site().access().anyone()) {
            forgetPausedCar(now);
        }
    }

    void advance(Instant now) {
        if (charger.isCommandable()) {
            caughtUpAt = Times.earlier(caughtUpAt, now.plus(CATCHING_UP));
        }
        Instant lostAt = hasCaughtUp(now) ? watch.endedAt(now) : null;
        if (lostAt != null) {
            endLost(lostAt, now);
        }
        if (!now.isBefore(caughtUpAt) && !lever.startedAt().isAfter(now.minus(START_WAIT))) {
            lever.ended(now, now);
            Optional.ofNullable(car).ifPresent(paused -> holdOff(paused, now));
        }
        if (charger.strategy() == Control.Strategy.DEFAULT_PROFILE) {
            // One that is left from another strategy would never be started.
            forgetPausedCar(now);
        } else if (charger.strategy() == Control.Strategy.START_STOP && running() == null) {
            awaitTurn(now);
        }
    }

    /** Whether all that the charger had queued has come. */
    private boolean hasCaughtUp(Instant now) {
        return charger.isOursToStop() && !charger.clock().backlog().lasts(now);
    }

    /** Ends a session whose transaction has gone without a stop. */
    private void endLost(Instant at, Instant now) {
        Car ending = running();
        if (ending != null) {
            boolean mayHaveBeenOn = entry.counts(now, now.plusMillis(1));
            end(at, null, lever.hasSentStop() && !endsForGood && !carHasLeft, now, now);
            if (mayHaveBeenOn) {
                entry.countRampFrom(now);
            }
            lost = ending.session();

            if (entry.status() != OutletStatus.FINISHED) {
                beginAnew();
            }
        }
    }

    /** Nobody meant the transaction to end, so a car that is still there gets another. */
    private void beginAnew() {
        isDone = false;
        wasInterrupted = true;
        remoteStart.rearm();
    }

    /** Without a default of 0, a transaction means full power, so the car has to wait for its turn without one. */
    private void awaitTurn(Instant now) {
        if (lever.awaitsStart()) {
            entry.letOn();
        } else if (!now.isBefore(caughtUpAt)
                && isPluggedOrFinished()
                && entry.awaitsProofOfOff()
                && entry.draw() == null) {
            // The lack of a transaction is the only proof that will come.
            lever.ended(now, now);
        }
        if (car == null && isPluggedOrFinished() && mayStartAnyone() && !isDone) {
            Session standIn = new Session(around.nextStandInId(), id, "", null, now, now, Meter.startingAt(null), null);
            car = new Car(standIn, charger.asProfiled(), around.site().defaults(), around.rules(), now);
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
        Car current = running();
        if (current != null && hasCaughtUp(now) && watch.asks(now)) {
            around.dispatch()
                    .send(
                            id.charger(),
                            new Command.ConfirmEnded(
                                    id.number(), current.session().transactionId(), watch.isVacant()),
                            watch::answered);
        }
        around.outbox().wakeBy(current == null ? Instant.MAX : watch.nextChange(), now);
        around.outbox().wakeBy(remoteStart.dueAt(), now);
        around.outbox().wakeBy(forcedStop.nextChange(now), now);
        if (lever.awaitsStart() || entry.awaitsProofOfOff()) {
            around.outbox().wakeBy(caughtUpAt, now);
        }
        if (lever.awaitsStart()) {
            around.outbox().wakeBy(lever.startedAt().plus(START_WAIT), now);
        }
    }

    private void end(Instant at, @Nullable Long registerWh, boolean isPause, Instant offAt, Instant now) {
        Car ending = running();
        if (ending == null) {
            return;
        }
        ending.stop(at, registerWh);
        // The ledger first: once the session is stored as ended, a repeat of its stop frees nothing.
        lever.ended(offAt, now);
        around.store(ending.session());
        if (isPause) {
            ending.turns().revokeFrom(Instant.MIN);
            if (!lever.hasSentStop()) {
                holdOff(ending, now);
            }
            return;
        }
        car = null;
        // After an outage some chargers send their statuses first, so the car that is there may be the next one.
        boolean wasEmptied = carHasLeft
                || (!emptiedAt.isBefore(at)
                        && emptiedAt.isAfter(ending.session().startedAt()));
        isDone = !wasEmptied && entry.status() != OutletStatus.AVAILABLE;
    }

    /** The next start may well fail too, and the car must not take a turn for that over and over. */
    private void holdOff(Car paused, Instant now) {
        paused.force(false, now.plus(around.rules().slot()));
    }

    /** A start that was asked for goes on counting, unless its car has left. */
    private void forgetPausedCar(Instant now) {
        if (car != null && !car.hasTransaction()) {
            car = null;
            if (carHasLeft || !lever.awaitsStart()) {
                lever.ended(now, now);
            }
        }
    }

    /** In 2.0.1 a transaction may begin at plug-in and then wait for a tag. */
    private boolean waitsForTransaction(Instant now) {
        OutletStatus status = entry.status();
        boolean waits = (car == null || carHasLeft)
                ? status == OutletStatus.PLUGGED
                        || status == OutletStatus.HELD_BY_CHARGER
                        || (status == OutletStatus.FINISHED && wasInterrupted)
                : status == OutletStatus.PLUGGED
                        && car.hasTransaction()
                        && car.session().tag() == null;
        boolean isSafe = charger.strategy() != Control.Strategy.START_STOP
                || (car != null && car.holds(around.rules().slotAt(now)));
        return waits && isSafe && !isDone && mayStartAnyone();
    }

    private boolean isPluggedOrFinished() {
        return entry.status() == OutletStatus.PLUGGED || entry.status() == OutletStatus.FINISHED;
    }

    private boolean mayStartAnyone() {
        return charger.isCommandable()
                && entry.trust() != Trust.OUT_OF_SERVICE
                && around.site().access().anyone();
    }
}
