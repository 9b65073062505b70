package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Fitting;
import cpms.core.chargers.Installation;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Load;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One charger: its connection, its outlets, and how far it is ours and trusted. */
public final class Charger {

    /** How long a charger must keep quiet before its loop is taken to be over. */
    private static final Duration LOOP_OVER = Duration.ofMinutes(5);

    /** Long enough for a charger to dial again after a restart of cpms, and to be set up. */
    private static final Duration CONNECTING = Duration.ofMinutes(2);

    private final Surroundings around;
    private final Outlets outlets = new Outlets();
    private final Periods periods = new Periods();
    private final Refit refit;
    private final Custody custody;
    private final ChargerClock clock;
    private ChargerSettings settings;

    /** What its profiles are to be written for. */
    private Fitting fitting;

    private Trust trust = Trust.FOLLOWS_PLAN;
    private boolean listed = true;
    private boolean online;
    private boolean ready;
    private Set<Quirk> quirks = Set.of();
    private Instant loopsUntil = Instant.MIN;
    private Instant connectingUntil = Instant.MIN;

    Charger(ChargerSettings settings, Surroundings around) {
        this.settings = settings;
        this.around = around;
        fitting = fittingOf(settings);
        refit = new Refit(fitting);
        custody = new Custody(around.rules().slot());
        clock = new ChargerClock(settle(), around.rules().slot());
    }

    public ChargerSettings settings() {
        return settings;
    }

    /** Empty until the charger has connected for the first time. */
    public Collection<Outlet> outlets() {
        return outlets.all();
    }

    /** Whether the settings list it. One that they have dropped is kept for as long as it may draw. */
    public boolean isListed() {
        return listed;
    }

    public boolean isOnline() {
        return online;
    }

    /** Whether it keeps to its last plans, and takes no new ones only because it or cpms has just started. */
    public boolean isConnecting(Instant now) {
        return now.isBefore(connectingUntil)
                && isAdopted()
                && !isCommandable()
                && !custody.isFailing()
                && trust != Trust.UNCONTROLLED;
    }

    /** Whether it has accepted the zero default and been cleared of foreign profiles. */
    public boolean isAdopted() {
        return custody.isAdopted();
    }

    /** Whether it has been released, and has accepted the clearing of our profiles since it last connected. */
    public boolean isReleased() {
        return custody.isReleased() && custody.isSettled();
    }

    /** Whether it is connected, and refuses or ignores the zero default. */
    public boolean spurnsDefault() {
        return ready && custody.isFailing();
    }

    /** Whether it can leave the ledger: it is held at 0 for good, or an operator has said that it is switched off. */
    public boolean isRemovable() {
        boolean isSwitchedOff = trust == Trust.OUT_OF_SERVICE && (!online || isReleased());
        return outlets.isEmpty() || isSwitchedOff || (isAdopted() && outlets.areOffForGood());
    }

    public boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    /** A charger tells its quirks once it is ready, and its queued messages may come before that. */
    boolean mayHave(Quirk quirk) {
        return !ready || has(quirk);
    }

    public boolean isLooping(Instant now) {
        return now.isBefore(loopsUntil);
    }

    public Trust trust() {
        return trust;
    }

    /** How far its clock is ahead of ours, or zero where {@code settle} covers that. */
    public Duration clockAhead() {
        return clock.ahead();
    }

    /** Whether its latest report had the same time as we have. */
    public boolean hasOurTime() {
        return clock.isSeenRight();
    }

    /** The time to give it. It stays on its own for as long as it holds a plan that the right time would move. */
    public Instant timeToGive(Instant now) {
        boolean holdsStalePlan =
                outlets.all().stream().anyMatch(outlet -> outlet.entry().holdsStalePlan());
        return holdsStalePlan ? now.plus(clock.ahead()) : now;
    }

    /** An operator's choice. One that has a released charger follow again adopts it anew. */
    public void setTrust(Trust newTrust, Instant now) {
        trust = newTrust;
        if (custody.isReleased() && trust.compareTo(Trust.UNCONTROLLED) < 0) {
            custody.startOver(false);
        }
        enterLedger(now);
        changed();
    }

    /** It counts as on from now, and its profiles are cleared once the others have made room for that. */
    public void release(Instant now) {
        custody.startOver(true);
        setTrust(trust == Trust.OUT_OF_SERVICE ? trust : Trust.UNCONTROLLED, now);
    }

    /** What one of its outlets puts on the supply when its profile is on. */
    public Load load() {
        return around.ledger().gauges().load(settings, fitting.ratedW());
    }

    Control.Strategy strategy() {
        return settings.control().strategy();
    }

    Duration settle() {
        return settings.settle().compareTo(around.rules().settle()) > 0
                ? settings.settle()
                : around.rules().settle();
    }

    /** Its settings, with the power that its profiles give in place of its rating. */
    ChargerSettings asProfiled() {
        return settings.withRating(fitting.ratedW());
    }

    ChargerClock clock() {
        return clock;
    }

    Periods periods() {
        return periods;
    }

    /** Whether it takes plans. Where those are its default profiles, they must follow the zero default. */
    boolean isCommandable() {
        return ready && isAdopted() && (strategy() != Control.Strategy.DEFAULT_PROFILE || custody.isSettled());
    }

    boolean isOursToStop() {
        return ready && !custody.isReleased();
    }

    /** Whether adopting it for starts and stops would take the zero default from a transaction that is running. */
    boolean stopsBeforeAdoption() {
        boolean losesDefault =
                strategy() == Control.Strategy.START_STOP && refit.written().strategy() != strategy();
        return losesDefault && isOursToStop() && !isAdopted() && outlets.isAnyRunning();
    }

    void unlist(Fitting written) {
        listed = false;
        fitting = written;
        refit.finish(written);
    }

    void restore(Fact.ChargerState state, Instant now) {
        custody.restore(
                state.adopted(), state.released(), state.heldOutlets() > 0 ? state.heldOutlets() : settings.outlets());
        trust = state.trust();
        connectingUntil = now.plus(CONNECTING);
        clock.restore(state.clockAhead());
        enterLedger(now);
    }

    /** Takes the rest of what was stored, once its outlets and cars are back. */
    void resume(Fact.ChargerState stored) {
        allowFor(stored.fitting());
        if (listed && !state().equals(stored)) {
            changed();
        }
    }

    /**
     * Under another rating or strategy its profiles are not what the ledger would take them for. So it counts as on, at
     * the higher rating, until it has been adopted anew, and its cars begin again with no turns.
     */
    private void allowFor(@Nullable Fitting written) {
        if (written == null || written.equals(fitting)) {
            return;
        }
        refit.begin(written);
        custody.startOver(custody.isReleased());
        outlets.dropTurns();
        changed();
    }

    void change(ChargerSettings newSettings, Instant now) {
        List<Load> loads = outlets.loads();
        Fitting before = fitting;
        settings = newSettings;
        listed = true;
        fitting = fittingOf(settings);
        if (outlets.isEmpty()) {
            refit.finish(fitting);
            return;
        }
        enterLedger(now);
        for (Outlet outlet : outlets.all()) {
            outlet.sendAgain();
            Optional.ofNullable(outlet.car()).ifPresent(car -> car.setCharger(asProfiled()));
        }
        changed();
        if (!outlets.loads().containsAll(loads)) {
            outlets.dropTurns();
        }
        allowFor(before.atLeast(refit.written().ratedW()));
    }

    /** Forgets what it was told, which may since have been replaced. It counts until it has been adopted anew. */
    void forgetProfiles(Instant now) {
        custody.startOver(custody.isReleased());
        enterLedger(now);
        changed();
    }

    /** Leaves the ledger. Should it come back, it starts as a stranger. */
    void leave(Instant now) {
        for (Outlet outlet : outlets.all()) {
            outlet.stay().abandon(now);
            around.ledger().remove(outlet.entry());
        }
        custody.startOver(false);
        around.outbox().store(new Fact.ChargerGone(settings.id()));
    }

    /** The charger has been heard from. The first time, that brings its outlets into the ledger. */
    void heard(Instant now) {
        if (outlets.isEmpty()) {
            enterLedger(now);
            changed();
        }
    }

    /** Takes the time that it put on a report, and says whether the site should replan for that. */
    boolean stamped(Instant at, Instant now) {
        return heed(clock.stamped(at, now), now);
    }

    boolean heed(ChargerClock.News news, Instant now) {
        around.outbox().wakeBy(clock.askAt(), now);
        if (news == ChargerClock.News.JUMP) {
            doubtPlans();
        }
        if (news == ChargerClock.News.JUMP || news == ChargerClock.News.OFFSET) {
            changed();
        }
        return news != ChargerClock.News.NONE;
    }

    /** Our clock has jumped. The charger's has not, and will follow once it is given the time. */
    void ourClockStepped(Duration by) {
        if (!outlets.isEmpty()) {
            clock.oursStepped(by);
            doubtPlans();
            changed();
        }
    }

    /** A clock has jumped under its plans, so they count without end until they have been replaced. */
    void doubtPlans() {
        outlets.forEach(Outlet::clockJumped);
    }

    void lowerTrust(Trust deserved) {
        if (deserved.compareTo(trust) > 0) {
            trust = deserved;
            changed();
        }
    }

    void loops(Instant now) {
        loopsUntil = now.plus(LOOP_OVER);
    }

    /** Has the zero default sent again. Each outlet hears when that has been accepted. */
    void repeatDefault() {
        custody.remind();
    }

    void ready(Report.Ready report, Instant now) {
        ready = true;
        periods.stated(report.periods());
        if (!quirks.equals(report.quirks())) {
            quirks = report.quirks();
            changed();
        }
        custody.remind();
        outlets.forEach(outlet -> outlet.reconnected(now));
    }

    /** An outlet that the settings do not list is learned from the charger's messages, at the same rating. */
    Optional<Outlet> outlet(int number, Instant now) {
        if (number < 1 || number > ChargerSettings.MAX_OUTLETS) {
            return Optional.empty();
        }
        return outlets.numbered(number).or(() -> {
            Outlet outlet = new Outlet(this, number, around, now);
            describeTo(outlet);

            outlets.add(outlet);
            return Optional.of(outlet);
        });
    }

    /** The outlet at which a transaction is running. */
    Optional<Outlet> running(@Nullable String transactionId) {
        return outlets.running(transactionId);
    }

    void setOnline(boolean isOnline, Instant now) {
        if (online != isOnline) {
            online = isOnline;
            clock.connectionChanged(now);
            connectingUntil = online ? now.plus(CONNECTING) : Instant.MIN;
            ready = false;
            for (Outlet outlet : outlets.all()) {
                describeTo(outlet);
                if (!online) {
                    outlet.stay().wentOffline(now);
                }
            }
        }
    }

    void advance(Instant now) {
        if (!now.isBefore(refit.doneAt())) {
            refit.finish(fitting);
            changed();
        }
        around.outbox().wakeBy(refit.doneAt(), now);
        around.outbox().wakeBy(loopsUntil, now);
        around.outbox().wakeBy(clock.backlog().until(), now);
        outlets.forEach(outlet -> outlet.advance(now));
    }

    void instruct(BooleanSupplier fits, Instant now) {
        if (ready && !stopsBeforeAdoption()) {
            BooleanSupplier mayRelease = () -> fits.getAsBoolean() || !outlets.isAnyCountedWithoutEnd();
            custody.begin(outlets.count(), mayRelease, now)
                    .ifPresent(command -> around.dispatch().send(settings.id(), command, this::answered));
        }
        if (ready && clock.asks(now)) {
            around.dispatch().send(settings.id(), new Command.ShowClock(), (outcome, then) -> {});
        }
        around.outbox().wakeBy(clock.askAt(), now);
        around.outbox().wakeBy(custody.retryAt(), now);
        outlets.forEach(outlet -> outlet.instruct(now));
    }

    private void answered(Outcome outcome, Instant now) {
        List<Outlet> unheld =
                outlets.all().stream().filter(outlet -> !holdsAtZero(outlet)).toList();
        boolean wasAdopted = isAdopted();
        boolean wasFailing = custody.isFailing();
        if (!custody.answered(outcome, now)) {
            if (isAdopted() && custody.isSettled()) {
                outlets.forEach(outlet -> outlet.defaultAccepted(wasFailing, now));
            }
            return;
        }
        if (isAdopted() && !wasAdopted) {
            // A car that is ramping down was not held to a profile's power.
            refit.begin(refit.written().atLeast(settings.ratedW()));
            refit.cleared(fitting, now.plus(settle()));
        }
        for (Outlet outlet : unheld) {
            if (holdsAtZero(outlet)) {
                outlet.entry().gainZeroDefault(now);
                outlet.store();
            }
        }
        if (isAdopted()) {
            outlets.forEach(Outlet::sendAgain);
        }
        changed();
    }

    /** A default for each outlet says nothing of one that was not known when it was sent. */
    private boolean holdsAtZero(Outlet outlet) {
        boolean isPerOutlet = fitting.defaultPerOutlet() || strategy() == Control.Strategy.DEFAULT_PROFILE;
        return isAdopted() && (!isPerOutlet || outlet.id().number() <= custody.heldOutlets());
    }

    private Fitting fittingOf(ChargerSettings stated) {
        return Fitting.of(stated, stated.profileW(around.ledger().gauges().circuits()));
    }

    private void enterLedger(Instant now) {
        for (int number = 1; number <= settings.outlets(); number++) {
            var unused = outlet(number, now);
        }
    }

    private void changed() {
        outlets.forEach(this::describeTo);
        around.outbox().store(state());
    }

    private Fact.ChargerState state() {
        return new Fact.ChargerState(
                settings.id(),
                // An agent starts with every charger offline and knows no quirks, so this one must then count as on.
                isAdopted() && !has(Quirk.IGNORES_DEFAULT_OFFLINE),
                custody.isReleased(),
                trust,
                clock.ahead(),
                refit.written(),
                custody.heldOutlets(),
                Installation.of(settings, around.ledger().gauges().circuits()));
    }

    private void describeTo(Outlet outlet) {
        Entry entry = outlet.entry();
        boolean isHeld = holdsAtZero(outlet) && (online || !has(Quirk.IGNORES_DEFAULT_OFFLINE));
        boolean keepsToProfiles = isHeld && trust.compareTo(Trust.UNCONTROLLED) < 0;
        boolean startsAndStops = strategy() == Control.Strategy.START_STOP;
        boolean keepsNoTimes = startsAndStops || clock.isWrong();
        ChargerSettings current = settings;
        entry.rate(
                Math.max(refit.written().ratedW(), keepsToProfiles ? fitting.ratedW() : current.ratedW()),
                powerW -> around.ledger().gauges().load(current, powerW),
                settle());
        entry.setOnline(online);
        // With no zero default, a driver can start an offline charger unseen.
        entry.setZeroDefault(isHeld && (online || !startsAndStops));
        entry.setTrust(trust == Trust.FOLLOWS_PLAN && keepsNoTimes ? Trust.FOLLOWS_COMMANDS : trust);
        entry.setClockAhead(keepsNoTimes ? Duration.ZERO : clock.ahead());
    }
}
