package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.ledger.Entry;
import cpms.core.settings.ChargerSettings;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One charger: its connection, how far it is trusted, and the zero default that keeps its outlets off. */
public final class Charger {

    /** One refusal may only mean that the socket had just closed. */
    private static final int REFUSALS_TO_LOSE_DEFAULT = 2;

    /** What a profile is taken to hold until the charger says, or refuses one. */
    private static final int USUAL_PERIODS = 11;

    /** Off, on and off again. */
    private static final int PERIODS_OF_ONE_STRETCH = 3;

    private final ChargerSettings settings;
    private final Surroundings around;
    private final SortedMap<Integer, Outlet> outlets = new TreeMap<>();
    private final Backoff backoff;
    private final ClockOffset clock;
    private Trust trust = Trust.FOLLOWS_PLAN;
    private int periods = USUAL_PERIODS;
    private boolean online;
    private boolean ready;
    private boolean adopted;
    private boolean defaultIsDue;
    private boolean busy;
    private int refusals;
    private boolean defaultFailed;

    Charger(ChargerSettings settings, Surroundings around) {
        this.settings = settings;
        this.around = around;
        backoff = new Backoff(around.rules().slot());
        clock = new ClockOffset(settle());
    }

    public ChargerSettings settings() {
        return settings;
    }

    /** Empty until the charger has connected for the first time. */
    public Collection<Outlet> outlets() {
        return Collections.unmodifiableCollection(outlets.values());
    }

    public boolean isOnline() {
        return online;
    }

    /** Whether it has accepted the zero default and been cleared of foreign profiles. */
    public boolean isAdopted() {
        return adopted;
    }

    /** Whether it is connected, and refuses or ignores the zero default. */
    public boolean spurnsDefault() {
        return ready && defaultFailed;
    }

    public Trust trust() {
        return trust;
    }

    /** How far its clock is ahead of ours, or zero where {@code settle} covers that. */
    public Duration clockAhead() {
        return clock.ahead();
    }

    /** Whether its clock is too far off for any time in a profile to mean much. */
    public boolean clockIsUseless() {
        return clock.ahead().abs().multipliedBy(3).compareTo(around.rules().slot()) > 0;
    }

    Duration settle() {
        return Collections.max(List.of(settings.settle(), around.rules().settle()));
    }

    int periods() {
        return periods;
    }

    /** Whether it takes commands and holds the zero default. */
    boolean isCommandable() {
        return ready && adopted;
    }

    void restore(Fact.ChargerState state, Instant now) {
        adopted = state.adopted();
        trust = state.trust();
        clock.restore(state.clockAhead());
        enterLedger(now);
    }

    /** Forgets what it was told, which may since have been replaced. It counts until it has been adopted anew. */
    void forgetProfiles(Instant now) {
        adopted = false;
        enterLedger(now);
        changed();
    }

    /** The charger has been heard from. The first time, that brings its outlets into the ledger. */
    void heard(Instant now) {
        if (outlets.isEmpty()) {
            enterLedger(now);
            changed();
        }
    }

    /** Takes the time that it put on a report, and says whether that changes what is known of its clock. */
    boolean stamped(Instant at, Instant now) {
        boolean isNews = clock.observe(at, now);
        if (isNews) {
            changed();
        }
        return isNews;
    }

    void setTrust(Trust newTrust, Instant now) {
        trust = newTrust;
        enterLedger(now);
        changed();
    }

    void lowerTrust(Trust deserved) {
        if (deserved.compareTo(trust) > 0) {
            trust = deserved;
            changed();
        }
    }

    /** It may hold fewer periods than it claims, so it gets one stretch at a time until it connects again. */
    void refused(Stretches plan) {
        if (plan.list().size() > 1) {
            periods = Math.min(periods, PERIODS_OF_ONE_STRETCH);
        }
    }

    void ready(@Nullable Integer statedPeriods) {
        ready = true;
        periods = statedPeriods == null ? USUAL_PERIODS : statedPeriods;
        defaultIsDue = true;
        defaultFailed = false;
        backoff.reset();
        outlets.values().forEach(Outlet::sendAgain);
    }

    /** An outlet that the settings do not list is learned from the charger's messages, at the same rating. */
    Outlet outlet(int number, Instant now) {
        return outlets.computeIfAbsent(number, key -> {
            Outlet outlet = new Outlet(this, number, around, now);
            describeTo(outlet.entry());
            return outlet;
        });
    }

    void setOnline(boolean isOnline) {
        if (online != isOnline) {
            online = isOnline;
            ready = false;
            outlets.values().forEach(outlet -> describeTo(outlet.entry()));
        }
    }

    void instruct(Instant now) {
        if (ready && defaultIsDue && !busy && !backoff.isWaiting(now)) {
            busy = true;
            defaultIsDue = false;
            around.dispatch()
                    .send(settings.id(), adopted ? new Command.HoldAtZero() : new Command.Adopt(), this::answered);
        }
        around.outbox().wakeBy(backoff.retryAt(), now);
        outlets.values().forEach(outlet -> outlet.instruct(now));
    }

    private void answered(Outcome outcome, Instant now) {
        busy = false;
        refusals = outcome == Outcome.REFUSED ? refusals + 1 : 0;
        defaultFailed = outcome != Outcome.ACCEPTED;
        if (defaultFailed) {
            defaultIsDue = true;
            backoff.failed(now);
        }
        boolean holdsDefault = !defaultFailed || (adopted && refusals < REFUSALS_TO_LOSE_DEFAULT);
        if (holdsDefault == adopted) {
            return;
        }
        adopted = holdsDefault;
        if (adopted) {
            for (Outlet outlet : outlets.values()) {
                outlet.entry().gainZeroDefault(now);
                outlet.sendAgain();
                outlet.store();
            }
        }
        changed();
    }

    private void enterLedger(Instant now) {
        for (int number = 1; number <= settings.outlets(); number++) {
            outlet(number, now);
        }
    }

    private void changed() {
        outlets.values().forEach(outlet -> describeTo(outlet.entry()));
        around.outbox().store(new Fact.ChargerState(settings.id(), adopted, trust, clock.ahead()));
    }

    private void describeTo(Entry entry) {
        entry.setOnline(online);
        entry.setZeroDefault(adopted);
        entry.setTrust(trust == Trust.FOLLOWS_PLAN && clockIsUseless() ? Trust.FOLLOWS_COMMANDS : trust);
        entry.setClockAhead(clockIsUseless() ? Duration.ZERO : clock.ahead());
    }
}
