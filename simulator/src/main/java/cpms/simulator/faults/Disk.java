package cpms.simulator.faults;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.group.Terms;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions;
import cpms.core.loans.Loan;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One site's database: the latest state of everything, and no history. */
final class Disk {
    private final Map<String, Fact.ChargerState> chargers = new LinkedHashMap<>();
    private final Map<OutletId, Fact.OutletState> outlets = new LinkedHashMap<>();
    private final Map<String, Session> sessions = new LinkedHashMap<>();
    private final Map<String, Sample> readings = new HashMap<>();
    private final List<LimitProfile> profiles = new ArrayList<>();
    private final List<Loan> loans = new ArrayList<>();
    private final List<Alert> alerts = new ArrayList<>();
    private Terms terms = Terms.NONE;
    private LimitProfile siteProfile = LimitProfile.NONE;
    private GroupProfile groupProfile = GroupProfile.NONE;

    private @Nullable FormerLimit formerGroupLimit;

    private Instant ranAt = Instant.EPOCH;
    private boolean isFromBackup;

    /** A copy that knows it is one. */
    Disk backUp() {
        Disk copy = new Disk();
        copy.chargers.putAll(chargers);
        copy.outlets.putAll(outlets);
        copy.sessions.putAll(sessions);
        copy.loans.addAll(loans);
        copy.alerts.addAll(alerts);
        copy.terms = terms;
        copy.ranAt = ranAt;
        copy.siteProfile = siteProfile;
        copy.groupProfile = groupProfile;
        copy.formerGroupLimit = formerGroupLimit;
        copy.isFromBackup = true;
        return copy;
    }

    void store(Fact fact) {
        if (fact instanceof Fact.Reading reading && reading.transactionId() != null) {
            readings.put(reading.transactionId(), reading.sample());
        } else if (fact instanceof Fact.SessionState state) {
            sessions.put(state.session().transactionId(), state.session());
        } else if (fact instanceof Fact.OutletState state) {
            outlets.put(state.outlet(), state);
        } else if (fact instanceof Fact.ChargerState state) {
            chargers.put(state.charger(), state);
        } else if (fact instanceof Fact.ChargerGone gone) {
            chargers.remove(gone.charger());
            outlets.keySet().removeIf(outlet -> outlet.charger().equals(gone.charger()));
        } else if (fact instanceof Fact.LateStop late) {
            Report.Stopped stop = late.stop();
            sessions.computeIfPresent(
                    stop.transactionId(), (id, session) -> session.stopped(stop.at(), stop.registerWh()));
        } else if (fact instanceof Fact.Agreed agreed) {
            ranAt = agreed.slot().start();
        } else if (fact instanceof Fact.ClockStepped stepped) {
            ranAt = stepped.to();
            loans.removeIf(loan -> !loan.slot().isOver(ranAt));
        } else if (fact instanceof Fact.Lent lent) {
            loans.add(lent.loan());
        } else if (fact instanceof Fact.SiteLimit limit) {
            siteProfile = limit.profile();
            profiles.add(siteProfile);
        } else if (fact instanceof Fact.GroupLimit limit) {
            groupProfile = limit.profile();
            profiles.add(groupProfile.profile());
        } else if (fact instanceof Fact.FormerGroupLimit former) {
            formerGroupLimit = former.limit();
        } else if (fact instanceof Fact.GroupTerms stored) {
            terms = stored.terms();
            isFromBackup = false;
        } else if (fact instanceof Fact.Alerted alerted) {
            Alert alert = alerted.alert();
            alerts.removeIf(
                    open -> open.kind() == alert.kind() && open.subject().equals(alert.subject()));
            if (alert.closedAt() == null) {
                alerts.add(alert);
            }
        }
    }

    /** Gives the session of a start: a new one, or on a repeat the stored one. */
    Session open(SessionStart start) {
        long id = sessions.size() + 1L;
        return sessions.computeIfAbsent(
                start.key(),
                key -> new Session(
                        id,
                        start.outlet(),
                        key,
                        start.tag(),
                        start.at(),
                        null,
                        Meter.startingAt(start.registerWh()),
                        null));
    }

    Memory recall(Instant now, Set<String> forgotten) {
        return new Memory(
                chargers.values().stream()
                        .filter(state -> !forgotten.contains(state.charger()))
                        .toList(),
                List.copyOf(outlets.values()),
                sessions.values().stream()
                        .filter(session -> session.stoppedAt() == null)
                        .toList(),
                loans.stream().filter(loan -> !loan.slot().isOver(now)).toList(),
                siteProfile,
                groupProfile,
                Restrictions.NONE,
                Restrictions.NONE,
                formerGroupLimit,
                terms,
                List.copyOf(alerts),
                ranAt,
                isFromBackup);
    }

    @Nullable
    Session session(String transactionId) {
        return sessions.get(transactionId);
    }

    @Nullable
    Sample lastReading(String transactionId) {
        return readings.get(transactionId);
    }

    boolean knows(String charger) {
        return chargers.containsKey(charger);
    }

    boolean knowsClockOffset(String charger) {
        Fact.ChargerState state = chargers.get(charger);
        return state != null && !state.clockAhead().isZero();
    }

    /** Whether a profile has been committed, though a later one may have replaced it. */
    boolean hasHeld(LimitProfile profile) {
        return profiles.contains(profile);
    }

    LimitProfile siteProfile() {
        return siteProfile;
    }

    GroupProfile groupProfile() {
        return groupProfile;
    }
}
