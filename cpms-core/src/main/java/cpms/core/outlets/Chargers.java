package cpms.core.outlets;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.ledger.Ledger;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All chargers of a site. It matches their reports to outlets and sessions, and stores what they say. */
public final class Chargers {
    private final Surroundings around;
    private final Map<String, Charger> chargers = new LinkedHashMap<>();
    private List<Outlet> outlets = List.of();

    public Chargers(SiteSettings site, Rules rules, Ledger ledger, Outbox outbox, Memory memory, Instant now) {
        around = new Surroundings(site, rules, ledger, outbox, new Dispatch(outbox));
        site.chargers().forEach(settings -> chargers.put(settings.id(), new Charger(settings, around)));
        for (Fact.ChargerState state : memory.chargers()) {
            find(state.charger()).ifPresent(charger -> charger.restore(state, now));
        }
        for (Fact.OutletState state : memory.outlets()) {
            Outlet outlet = find(state.outlet(), now).orElse(null);
            if (outlet != null && !memory.isFromBackup()) {
                outlet.entry().restore(state.status(), state.stretches(), state.draw());
            }
        }
        for (Session session : memory.sessions()) {
            find(session.outlet(), now).ifPresent(outlet -> {
                endEarlierSession(outlet, session, now);
                outlet.begin(session, now).turns().resume(outlet.entry(), now);
            });
        }
        if (memory.isFromBackup()) {
            chargers.values().forEach(charger -> charger.forgetProfiles(now));
            outlets().forEach(Outlet::store);
        }
    }

    public Collection<Charger> all() {
        return Collections.unmodifiableCollection(chargers.values());
    }

    /** The outlets that are in the ledger. */
    public List<Outlet> outlets() {
        if (outlets.size() != around.ledger().size()) {
            outlets = chargers.values().stream()
                    .flatMap(charger -> charger.outlets().stream())
                    .toList();
        }
        return outlets;
    }

    /** A session has been stored. Hearing of it twice does no harm. */
    public void started(Session session, Instant now) {
        find(session.outlet().charger()).ifPresent(charger -> {
            charger.heard(now);
            charger.stamped(session.startedAt(), now);
        });
        find(session.outlet(), now).ifPresent(outlet -> {
            if (session.stoppedAt() != null || outlet.hasSeen(session)) {
                return;
            }
            endEarlierSession(outlet, session, now);
            outlet.begin(session, now);
            if (outlet.entry().status().rulesOutCharging()) {
                outlet.report(OutletStatus.PLUGGED, now, now);
            }
            outlet.store();
        });
    }

    public void stateNeed(long sessionId, Need need) {
        for (Outlet outlet : outlets()) {
            Car car = outlet.car();
            if (car != null && car.session().id() == sessionId) {
                car.state(need);
                store(car.session());
            }
        }
    }

    public void setTrust(String id, Trust trust, Instant now) {
        find(id).ifPresent(charger -> charger.setTrust(trust, now));
    }

    /** Takes a report, and says whether the site should replan. */
    public boolean report(String id, Report report, Instant now) {
        Charger charger = chargers.get(id);
        if (charger == null) {
            return false;
        }
        if (report instanceof Report.Offline) {
            charger.setOnline(false);
            return true;
        }
        charger.heard(now);
        charger.setOnline(true);
        if (report instanceof Report.Metered metered) {
            return read(charger, metered, now);
        } else if (report instanceof Report.Ready ready) {
            charger.ready(ready.periods());
        } else if (report instanceof Report.Status status) {
            charger.stamped(status.at(), now);
            find(new OutletId(id, status.outlet()), now).ifPresent(outlet -> {
                outlet.report(status.status(), status.at(), now);
                outlet.store();
            });
        } else if (report instanceof Report.Tagged tagged) {
            running(charger, tagged.transactionId()).map(Outlet::car).ifPresent(car -> {
                car.tag(tagged.tag());
                store(car.session());
            });
        } else if (report instanceof Report.Stopped stopped) {
            stop(charger, stopped, now);
        }
        return true;
    }

    public void answered(long ticket, Outcome outcome, Instant now) {
        around.dispatch().answered(ticket, outcome, now);
    }

    /** Brings the ledger and every car up to date, ahead of a replan. */
    public void advance(Instant now) {
        around.outbox().wakeBy(around.ledger().advance(now), now);
        outlets().forEach(outlet -> outlet.advance(now));
    }

    /** Sends every charger what it lacks, after a replan. */
    public void instruct(Instant now) {
        chargers.values().forEach(charger -> charger.instruct(now));
    }

    private boolean read(Charger charger, Report.Metered metered, Instant now) {
        String id = charger.settings().id();
        String transactionId = metered.transactionId();
        Optional<Outlet> running = running(charger, transactionId);
        Outlet outlet =
                running.or(() -> find(new OutletId(id, metered.outlet()), now)).orElse(null);
        Car car = outlet != null && (running.isPresent() || transactionId == null) ? outlet.car() : null;
        List<Sample> samples = metered.samples();
        boolean changed = !samples.isEmpty()
                && charger.stamped(samples.get(samples.size() - 1).at(), now);
        for (Sample sample : samples) {
            // Without a transaction id, only the time says whether a sample belongs to the car that is there now.
            Car owner = car != null
                            && (running.isPresent()
                                    || !sample.at().isBefore(car.session().startedAt()))
                    ? car
                    : null;
            around.outbox()
                    .store(new Fact.Reading(
                            outlet == null ? new OutletId(id, 0) : outlet.id(),
                            owner == null ? null : owner.session().id(),
                            transactionId,
                            sample));
            changed |= outlet != null && outlet.read(sample, owner != null, now);
        }
        if (car != null) {
            store(car.session());
        }
        if (outlet != null) {
            outlet.store();
        }
        return changed;
    }

    /** A stop that matches no open session is kept as a reading, so that nothing acknowledged is lost. */
    private void stop(Charger charger, Report.Stopped stopped, Instant now) {
        Outlet outlet = running(charger, stopped.transactionId()).orElse(null);
        if (outlet != null) {
            end(outlet, stopped.at(), stopped.registerWh(), stopped.at(), now);
        } else {
            Sample last = new Sample(stopped.at(), stopped.registerWh(), null);
            around.outbox()
                    .store(new Fact.Reading(
                            new OutletId(charger.settings().id(), 0), null, stopped.transactionId(), last));
        }
    }

    /** An outlet holds one car, so a new session ends one whose stop never came. That does not show the outlet off. */
    private void endEarlierSession(Outlet outlet, Session next, Instant now) {
        Meter meter = next.meter();
        end(outlet, next.startedAt(), meter.energyWh() == 0 ? meter.registerWh() : null, Instant.MIN, now);
    }

    private void end(Outlet outlet, Instant at, @Nullable Long registerWh, Instant offAt, Instant now) {
        Car car = outlet.car();
        if (car != null) {
            store(car.session().stopped(at, registerWh));
            outlet.end(offAt, now);
            outlet.store();
        }
    }

    private void store(Session session) {
        around.outbox().store(new Fact.SessionState(session));
    }

    private static Optional<Outlet> running(Charger charger, @Nullable String transactionId) {
        for (Outlet outlet : charger.outlets()) {
            Car car = outlet.car();
            if (car != null && car.session().transactionId().equals(transactionId)) {
                return Optional.of(outlet);
            }
        }
        return Optional.empty();
    }

    private Optional<Charger> find(String id) {
        return Optional.ofNullable(chargers.get(id));
    }

    private Optional<Outlet> find(OutletId id, Instant now) {
        return id.number() < 1 || id.number() > ChargerSettings.MAX_OUTLETS
                ? Optional.empty()
                : find(id.charger()).map(charger -> charger.outlet(id.number(), now));
    }
}
