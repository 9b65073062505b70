package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Trust;
import cpms.core.ledger.Entry;
import cpms.core.sessions.Session;
import cpms.core.settings.Control;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Switches one outlet by its charger's strategy. Whatever may let it draw is in the ledger, and stored, before it is sent. */
final class Lever {

    /** EVerest works its limits out afresh this often, and whenever it is sent a profile. */
    private static final Duration PLAN_OUTLIVES_BY = Duration.ofSeconds(30);

    private final Outlet outlet;
    private final Charger charger;
    private final Entry entry;
    private final Surroundings around;
    private final Conduct conduct = new Conduct();
    private final Brake brake;
    private PlanSender sender;
    private boolean hasSpoken;
    private boolean hasSentStop;
    private boolean countsEndedPlan;
    private Instant startedAt = Instant.MAX;

    Lever(Outlet outlet, Charger charger, Entry entry, Surroundings around) {
        this.outlet = outlet;
        this.charger = charger;
        this.entry = entry;
        this.around = around;
        brake = new Brake(around.rules().slot());
        sender = new PlanSender(around.rules().slot());
    }

    PlanSender sender() {
        return sender;
    }

    Conduct conduct() {
        return conduct;
    }

    boolean isBraked(Instant now) {
        return now.isBefore(brake.releasedAt());
    }

    /** Whether this transaction has been told anything yet. */
    boolean hasSpoken() {
        return hasSpoken;
    }

    /** Whether the last word to this transaction was a stop, as a pause, and the charger has not refused it. */
    boolean hasSentStop() {
        return hasSentStop;
    }

    /** When it last asked for a transaction that has not come, or {@link Instant#MAX}. */
    Instant startedAt() {
        return startedAt;
    }

    boolean awaitsStart() {
        return !startedAt.equals(Instant.MAX);
    }

    /** A transaction has begun. If we asked for it, the answer to that may still be on its way. */
    void began() {
        startedAt = Instant.MAX;
        countsEndedPlan = false;
        hasSpoken = false;
        hasSentStop = false;
        sender.startAfresh();
    }

    /** A transaction has ended, and its plan with it, unless that is the outlet's default. */
    void ended(Instant offAt, Instant now) {
        boolean planStays = charger.strategy() == Control.Strategy.DEFAULT_PROFILE;
        Stretches left = entry.stretches().from(now).before(now.plus(PLAN_OUTLIVES_BY));
        entry.endTransaction(planStays, offAt, now);
        if (charger.mayHave(Quirk.PLAN_OUTLIVES_TRANSACTION) && charger.strategy() == Control.Strategy.TX_PROFILE) {
            entry.keepCounting(left);
            countsEndedPlan = !left.isEmpty();
            charger.repeatDefault();
        }
        outlet.store();
        if (!planStays) {
            sender = new PlanSender(around.rules().slot());
        }
        startedAt = Instant.MAX;
        conduct.behaved();
    }

    /** The zero default has taken the place of what was left of an ended transaction's plan. */
    void defaultAccepted(Instant now) {
        if (countsEndedPlan) {
            countsEndedPlan = false;
            entry.endTransaction(false, now, now);
        }
    }

    /** Brings the charger into line with the car's turns, or with none if there is no car. */
    void pull(@Nullable Car car, Instant now) {
        Stretches plan = Stretches.NONE;
        if (car != null) {
            car.turns().fit(entry.margins(), outlet.starts(), now);
            plan = car.turns().plan(entry.margins(), now);
        }
        if ((entry.trust() != Trust.FOLLOWS_PLAN && sender.hasRunOut(now)) || runsOnWithoutATurn(car, now)) {
            sender.doubt();
        }
        boolean isEmpty = car == null || entry.status() == OutletStatus.AVAILABLE;
        boolean hasNothingToSay = (car == null && charger.strategy() != Control.Strategy.DEFAULT_PROFILE)
                || (isEmpty && entry.stretches().isEmpty() && !entry.isMistimed());
        if (!hasNothingToSay && sender.begin(plan, now)) {
            send(plan, command(car, plan, now), now);
        }
        around.outbox().wakeBy(sender.nextChange(), now);
        around.outbox().wakeBy(brake.releasedAt(), now);
        if (!entry.margins().before().isZero()) {
            // Its stretches begin after the boundary, and a car that takes nothing is timed from then.
            sender.accepted().list().forEach(stretch -> around.outbox().wakeBy(stretch.start(), now));
        }
        if (entry.trust() != Trust.FOLLOWS_PLAN) {
            around.outbox().wakeBy(sender.accepted().lastEnd(), now);
        }
    }

    /** A stretch that is over by our clock goes on at a charger whose clock is behind, unless the plan is sent anew. */
    private boolean runsOnWithoutATurn(@Nullable Car car, Instant now) {
        Duration lag = entry.margins().after().minus(charger.settle());
        return !lag.isZero()
                && sender.isHeld()
                && sender.accepted().overlaps(now.minus(lag), now)
                && !sender.accepted().contains(now)
                && (car == null || !car.holds(around.rules().slotAt(now)));
    }

    /** Null where the outlet is already as the plan has it, and no profile says for how long. */
    private @Nullable Command command(@Nullable Car car, Stretches plan, Instant now) {
        int number = outlet.id().number();
        long fullW = charger.asProfiled().ratedW();
        ChargerClock clock = charger.clock();
        if (car == null || charger.strategy() == Control.Strategy.DEFAULT_PROFILE) {
            return new Command.SetPlan(number, null, null, plan.list(), fullW, clock.shift(), clock.backdating());
        }
        Session session = car.session();
        if (!car.hasTransaction()) {
            boolean isDue = !plan.isEmpty() && !awaitsStart();
            startedAt = isDue ? now : startedAt;
            return isDue ? new Command.StartRemotely(number, session.tag()) : null;
        }
        hasSpoken = true;
        if (charger.strategy() == Control.Strategy.START_STOP) {
            hasSentStop = plan.isEmpty();
            return plan.isEmpty() ? new Command.StopRemotely(session.transactionId()) : null;
        }
        return new Command.SetPlan(
                number,
                session.transactionId(),
                clock.ourTime(session.startedAt()),
                plan.list(),
                fullW,
                clock.shift(),
                clock.backdating());
    }

    private void send(Stretches plan, @Nullable Command command, Instant now) {
        entry.offer(plan, command instanceof Command.SetPlan && charger.clock().isWrong());
        countsEndedPlan &= plan.isEmpty();
        if (command == null) {
            answered(plan, Outcome.ACCEPTED, now);
            return;
        }
        outlet.store();
        if (!plan.isEmpty()) {
            brake.wrote(now);
        }
        PlanSender sentBy = sender;
        around.dispatch().send(outlet.id().charger(), command, (outcome, then) -> {
            if (sender == sentBy) {
                answered(plan, outcome, then);
                if (outcome == Outcome.REFUSED && awaitsStart()) {
                    startedAt = Instant.MAX;
                    entry.endTransaction(false, then, then);
                }
            }
        });
    }

    private void answered(Stretches plan, Outcome outcome, Instant now) {
        boolean hadFailed = sender.isFailing();
        entry.answer(outcome, now);
        sender.answered(plan, outcome, now);
        if (outcome == Outcome.ACCEPTED) {
            conduct.told(now);
            return;
        }
        Car car = outlet.car();
        if (car != null) {
            car.turns().keepWithin(entry, now);
        }
        if (outcome == Outcome.REFUSED) {
            hasSentStop = false;
        }
        // Some answer too many periods with an error, which proves nothing the first time.
        if (outcome == Outcome.REFUSED || hadFailed) {
            charger.periods().refused(plan);
        }
    }
}
