package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.effects.Fact;
import cpms.core.settings.ChargerSettings;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** One charger: its connection, its outlets, and the zero default that keeps them off until they are told otherwise. */
public final class Charger {

    /** One refusal may only mean that the socket had just closed. */
    private static final int REFUSALS_TO_LOSE_DEFAULT = 2;

    private final ChargerSettings settings;
    private final Surroundings around;
    private final SortedMap<Integer, Outlet> outlets = new TreeMap<>();
    private final Backoff backoff;
    private boolean online;
    private boolean ready;
    private boolean adopted;
    private boolean defaultIsDue;
    private boolean busy;
    private int refusals;

    Charger(ChargerSettings settings, Surroundings around) {
        this.settings = settings;
        this.around = around;
        backoff = new Backoff(around.rules().slot());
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

    void restore(boolean wasAdopted, Instant now) {
        adopted = wasAdopted;
        enterLedger(now);
    }

    /** The charger has been heard from. The first time, that brings its outlets into the ledger. */
    void heard(Instant now) {
        if (outlets.isEmpty()) {
            enterLedger(now);
            store();
        }
    }

    void ready() {
        ready = true;
        defaultIsDue = true;
        backoff.reset();
        tellOutlets();
        outlets.values().forEach(Outlet::sendAgain);
    }

    /** An outlet that the settings do not list is learned from the charger's messages, at the same rating. */
    Outlet outlet(int number, Instant now) {
        return outlets.computeIfAbsent(number, key -> {
            Outlet outlet = new Outlet(new OutletId(settings.id(), number), settings.ratedW(), around, now);
            outlet.setCharger(online, ready, adopted);
            return outlet;
        });
    }

    void setOnline(boolean isOnline) {
        if (online != isOnline) {
            online = isOnline;
            ready = false;
            tellOutlets();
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
        boolean holdsDefault = outcome == Outcome.ACCEPTED || (adopted && refusals < REFUSALS_TO_LOSE_DEFAULT);
        if (outcome != Outcome.ACCEPTED) {
            defaultIsDue = true;
            backoff.failed(now);
        }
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
        tellOutlets();
        store();
    }

    private void enterLedger(Instant now) {
        for (int number = 1; number <= settings.outlets(); number++) {
            outlet(number, now);
        }
    }

    private void tellOutlets() {
        outlets.values().forEach(outlet -> outlet.setCharger(online, ready, adopted));
    }

    private void store() {
        around.outbox().store(new Fact.ChargerState(settings.id(), adopted));
    }
}
