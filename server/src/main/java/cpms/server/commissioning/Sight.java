package cpms.server.commissioning;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.effects.Alert;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One outlet at one moment.
 *
 * @param running whether the car has a transaction: one that is paused by a stop keeps the id of its last session
 * @param counted whether the ledger counts it
 * @param spurned whether its charger refuses or ignores its profiles
 */
record Sight(
        Instant at,
        OutletStatus status,
        @Nullable Long sessionId,
        boolean running,
        Meter meter,
        boolean plannedOn,
        boolean counted,
        boolean spurned) {

    /** Empty if the charger is offline or has gone. */
    static Optional<Sight> of(SiteView site, OutletId id, Instant now) {
        boolean spurned = site.alerts().stream()
                .filter(alert -> alert.kind() == Alert.Kind.PROFILE_NOT_ACCEPTED)
                .anyMatch(alert ->
                        alert.subject().equals(id.charger()) || alert.subject().equals(id.toString()));
        return site.chargers().stream()
                .filter(charger -> charger.settings().id().equals(id.charger()) && charger.online())
                .flatMap(charger -> charger.outlets().stream())
                .filter(outlet -> outlet.number() == id.number())
                .map(outlet -> of(outlet, spurned, now))
                .findAny();
    }

    boolean readsPower() {
        return meter.powerW() != null;
    }

    boolean readsDraw() {
        return new Sample(at, null, meter.powerW()).showsDraw();
    }

    boolean seemsOn() {
        return status == OutletStatus.CHARGING || (counted && readsDraw());
    }

    private static Sight of(SiteView.OutletView outlet, boolean spurned, Instant now) {
        Optional<Session> session = Optional.ofNullable(outlet.car()).map(SiteView.CarView::session);
        return new Sight(
                now,
                outlet.status(),
                session.map(Session::id).orElse(null),
                session.filter(each -> each.stoppedAt() == null).isPresent(),
                session.map(Session::meter).orElse(Meter.startingAt(null)),
                outlet.plan().stream().anyMatch(stretch -> !stretch.start().isAfter(now)),
                outlet.counted(),
                spurned);
    }
}
