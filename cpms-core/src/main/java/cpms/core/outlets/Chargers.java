package cpms.core.outlets;

import cpms.core.chargers.Fitting;
import cpms.core.chargers.Installation;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.ledger.Ledger;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tags;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** All chargers of a site, as its settings and its operators have them. */
public final class Chargers {

    /** Chargers have reconnected and shown their clocks within this. */
    private static final Duration STARTING = Duration.ofMinutes(15);

    private final Instant startedAt;
    private final Surroundings around;
    private final Map<String, Charger> chargers = new LinkedHashMap<>();

    /** Those that the settings have dropped, which count for as long as they may draw. */
    private final Map<String, Installation> unlisted = new HashMap<>();

    private List<Outlet> outlets = List.of();
    private long listedAt;

    public Chargers(SiteSettings site, Rules rules, Ledger ledger, Outbox outbox, Memory memory, Instant now) {
        startedAt = now;
        around = new Surroundings(site, rules, ledger, outbox);
        site.chargers().forEach(settings -> chargers.put(settings.id(), new Charger(settings, around)));
        for (Fact.ChargerState state : memory.chargers()) {
            if (!chargers.containsKey(state.charger())) {
                keepUnlisted(state);
            }
            find(state.charger()).ifPresent(charger -> charger.restore(state, now));
        }
        for (Fact.OutletState state : memory.isFromBackup() ? List.<Fact.OutletState>of() : memory.outlets()) {
            find(state.outlet(), now).ifPresent(outlet -> outlet.restore(state));
        }
        for (Session session : memory.sessions()) {
            find(session.outlet(), now)
                    .ifPresent(
                            outlet -> outlet.stay().begin(session, now).turns().resume(outlet.entry(), now));
        }
        for (Fact.ChargerState state : memory.chargers()) {
            find(state.charger()).ifPresent(charger -> charger.resume(state));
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
        if (listedAt != around.ledger().comingsAndGoings()) {
            listedAt = around.ledger().comingsAndGoings();
            outlets = chargers.values().stream()
                    .flatMap(charger -> charger.outlets().stream())
                    .toList();
        }
        return outlets;
    }

    public Optional<Charger> find(String id) {
        return Optional.ofNullable(chargers.get(id));
    }

    /** Adds a charger, or changes one. */
    public void set(ChargerSettings settings, List<Circuit> circuits, Instant now) {
        unlisted.remove(settings.id());
        rewire(circuits);
        chargers.computeIfAbsent(settings.id(), id -> new Charger(settings, around))
                .change(settings, now);
    }

    public void remove(String id, Instant now) {
        find(id).filter(Charger::isRemovable).ifPresent(charger -> {
            chargers.remove(id);
            unlisted.remove(id);
            charger.leave(now);
        });
    }

    public void ourClockStepped(Duration by) {
        chargers.values().forEach(charger -> charger.ourClockStepped(by));
    }

    public void setTags(Tags tags) {
        around.setTags(tags);
        outlets().stream().map(Outlet::car).filter(Objects::nonNull).forEach(around::lookUpTag);
    }

    /** A session has been stored. Hearing of it twice does no harm. */
    public void started(Session session, Instant now) {
        find(session.outlet().charger()).ifPresent(charger -> {
            charger.heard(now);
            charger.stamped(session.startedAt(), now);
        });
        find(session.outlet(), now).ifPresent(outlet -> {
            if (session.stoppedAt() != null || outlet.stay().hasSeen(session)) {
                return;
            }
            for (Outlet other : find(session.outlet().charger()).orElseThrow().outlets()) {
                if (!other.equals(outlet)) {
                    other.stay().letGo(session.transactionId(), session.startedAt(), now);
                    other.store();
                }
            }
            outlet.stay().begin(session, now);
            if (outlet.entry().status().rulesOutCharging()) {
                outlet.report(OutletStatus.PLUGGED, now, now);
            }
            outlet.store();
        });
    }

    public void stateNeed(long sessionId, Need need) {
        carOf(sessionId).ifPresent(car -> {
            car.state(need);
            around.store(car.session());
        });
    }

    public void force(long sessionId, boolean on, Instant until) {
        carOf(sessionId).ifPresent(car -> car.force(on, until));
    }

    public void expectStop(String id, String transactionId) {
        find(id).flatMap(charger -> charger.running(transactionId))
                .ifPresent(outlet -> outlet.stay().expectStop());
    }

    /** Takes a report, and says whether the site should replan. */
    public boolean report(String id, Report report, Instant now) {
        Charger charger = chargers.get(id);
        return charger != null && new Intake(charger, around, now).take(report);
    }

    public void answered(long ticket, Outcome outcome, Instant now) {
        around.dispatch().answered(ticket, outcome, now);
    }

    /** Brings the ledger and every car up to date, ahead of a replan. */
    public void advance(Instant now) {
        around.outbox().wakeBy(around.ledger().advance(now), now);
        doubtAbsentees(now);
        chargers.values().forEach(charger -> charger.advance(now));
        List.copyOf(unlisted.keySet()).forEach(id -> remove(id, now));
    }

    /**
     * Sends every charger what it lacks, after a replan.
     *
     * @param fits whether the ledger is within all limits
     */
    public void instruct(BooleanSupplier fits, Instant now) {
        chargers.values().forEach(charger -> charger.instruct(fits, now));
    }

    /** If every charger in reach turns out at the start to have a clock that is off it may be ours, which misplaces the others' plans too. */
    private void doubtAbsentees(Instant now) {
        Predicate<Charger> isWrong = charger -> charger.clock().hasTurnedOutWrong();
        if (now.isBefore(startedAt.plus(STARTING))
                && all().stream().anyMatch(isWrong)
                && all().stream().filter(Charger::isOnline).allMatch(isWrong)) {
            all().stream().filter(charger -> !charger.isOnline()).forEach(Charger::doubtPlans);
        }
    }

    private void keepUnlisted(Fact.ChargerState state) {
        Fitting fitting = state.fitting();
        if (fitting == null) {
            return;
        }
        List<Circuit> circuits = around.ledger().gauges().circuits();
        Installation installation = Objects.requireNonNullElseGet(
                state.installation(), () -> Installation.anywhere(fitting.ratedW(), circuits));
        unlisted.put(state.charger(), installation);
        rewire(circuits);
        Charger charger =
                new Charger(installation.settings(state.charger(), Math.max(1, state.heldOutlets()), fitting), around);
        charger.unlist(fitting);
        chargers.put(state.charger(), charger);
    }

    private void rewire(List<Circuit> listed) {
        List<Circuit> circuits = listed;
        for (Map.Entry<String, Installation> charger : unlisted.entrySet()) {
            circuits = charger.getValue().connect(charger.getKey(), circuits);
        }
        around.ledger().gauges().rewire(circuits);
    }

    private Optional<Car> carOf(long sessionId) {
        return outlets().stream()
                .map(Outlet::car)
                .filter(car -> car != null && car.session().id() == sessionId)
                .findAny();
    }

    private Optional<Outlet> find(OutletId id, Instant now) {
        return find(id.charger()).flatMap(charger -> charger.outlet(id.number(), now));
    }
}
