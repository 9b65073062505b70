package cpms.core.agent;

import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.group.Terms;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions;
import cpms.core.sessions.Session;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What one site has stored. */
final class Disk {
    final List<Fact> facts = new ArrayList<>();

    private boolean restored;
    private Instant ranAt = Instant.EPOCH;

    void store(Fact fact) {
        if (fact instanceof Fact.ChargerGone gone) {
            facts.removeIf(old -> (old instanceof Fact.ChargerState charger
                            && charger.charger().equals(gone.charger()))
                    || (old instanceof Fact.OutletState outlet
                            && outlet.outlet().charger().equals(gone.charger())));
        }
        if (fact instanceof Fact.Agreed agreed) {
            ranAt = agreed.slot().start();
        } else if (fact instanceof Fact.ClockStepped stepped) {
            ranAt = stepped.to();
            facts.removeIf(
                    old -> old instanceof Fact.Lent lent && !lent.loan().slot().isOver(stepped.to()));
        } else if (fact instanceof Fact.LateStop late) {
            all(Fact.SessionState.class).stream()
                    .map(Fact.SessionState::session)
                    .filter(session ->
                            session.transactionId().equals(late.stop().transactionId()))
                    .reduce((earlier, later) -> later)
                    .ifPresent(session -> facts.add(new Fact.SessionState(
                            session.stopped(late.stop().at(), late.stop().registerWh()))));
        }
        facts.add(fact);
        restored &= !(fact instanceof Fact.GroupTerms);
    }

    /** Goes back to when it held so many facts. */
    void restore(int size) {
        facts.subList(size, facts.size()).clear();
        restored = true;
    }

    <T extends Fact> List<T> all(Class<T> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    Session session(long id) {
        return latest(Fact.SessionState.class, state -> state.session().id()).stream()
                .map(Fact.SessionState::session)
                .filter(session -> session.id() == id)
                .findFirst()
                .orElseThrow();
    }

    Memory recall() {
        return new Memory(
                latest(Fact.ChargerState.class, Fact.ChargerState::charger),
                latest(Fact.OutletState.class, Fact.OutletState::outlet),
                latest(Fact.SessionState.class, state -> state.session().id()).stream()
                        .map(Fact.SessionState::session)
                        .filter(session -> session.stoppedAt() == null)
                        .toList(),
                all(Fact.Lent.class).stream().map(Fact.Lent::loan).toList(),
                all(Fact.SiteLimit.class).stream().map(Fact.SiteLimit::profile).reduce(LimitProfile.NONE, (a, b) -> b),
                all(Fact.GroupLimit.class).stream()
                        .map(Fact.GroupLimit::profile)
                        .reduce(GroupProfile.NONE, (a, b) -> b),
                all(Fact.SiteRestricted.class).stream()
                        .map(Fact.SiteRestricted::restrictions)
                        .reduce(Restrictions.NONE, (a, b) -> b),
                all(Fact.GroupRestricted.class).stream()
                        .map(Fact.GroupRestricted::restrictions)
                        .reduce(Restrictions.NONE, (a, b) -> b),
                all(Fact.FormerGroupLimit.class).stream()
                        .reduce(new Fact.FormerGroupLimit(null), (a, b) -> b)
                        .limit(),
                all(Fact.GroupTerms.class).stream().map(Fact.GroupTerms::terms).reduce(Terms.NONE, (a, b) -> b),
                openAlerts(),
                ranAt,
                restored);
    }

    List<Alert> openAlerts() {
        return latest(
                        Fact.Alerted.class,
                        alerted ->
                                List.of(alerted.alert().kind(), alerted.alert().subject()))
                .stream()
                .map(Fact.Alerted::alert)
                .filter(alert -> alert.closedAt() == null)
                .toList();
    }

    private <T extends Fact> List<T> latest(Class<T> kind, Function<T, Object> key) {
        Map<Object, T> latest = new LinkedHashMap<>();
        all(kind).forEach(fact -> latest.put(key.apply(fact), fact));
        return List.copyOf(latest.values());
    }
}
