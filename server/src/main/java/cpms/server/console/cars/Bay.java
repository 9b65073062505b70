package cpms.server.console.cars;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Trust;
import cpms.core.settings.Control;
import cpms.server.api.sites.CarState;
import cpms.server.console.frame.LocalTimes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** An outlet at one moment, with all that is needed to say how its car is doing. */
public record Bay(Supply supply, SiteView.ChargerView charger, SiteView.OutletView outlet, LocalTimes times) {
    private static final Duration SWITCHING_ON = Duration.ofMinutes(1);

    /** What a site's cars compete for. */
    public record Supply(SiteView site, long carsOn, long carsWaiting) {}

    /** Every outlet that is in a site's ledger. */
    public static List<Bay> allAt(SiteView site, LocalTimes times) {
        Supply supply = new Supply(site, CarState.CHARGING.countAt(site), CarState.WAITING.countAt(site));
        return site.chargers().stream()
                .flatMap(charger -> charger.outlets().stream().map(outlet -> new Bay(supply, charger, outlet, times)))
                .toList();
    }

    public String site() {
        return supply.site().name();
    }

    /** The charger's id, and the outlet's number where there are several. */
    public String name() {
        return charger.settings().id() + (charger.outlets().size() > 1 ? "/" + outlet.number() : "");
    }

    public Optional<ParkedCar> car() {
        return Optional.ofNullable(outlet.car()).map(car -> ParkedCar.of(this, car));
    }

    /** Whether its car has had its turn for a while, and the charger still says that it gives no power. */
    boolean isWithholding() {
        return outlet.status() == OutletStatus.HELD_BY_CHARGER
                && outlet.powerW() == 0
                && outlet.plan().stream()
                        .limit(1)
                        .anyMatch(turn -> turn.start().plus(SWITCHING_ON).isBefore(times.now()));
    }

    boolean holdsTurnsAhead() {
        return charger.trust() == Trust.FOLLOWS_PLAN
                && charger.settings().control().strategy() != Control.Strategy.START_STOP;
    }

    /** Whether another site is in reach, and the limits leave room for this charger on what it lends. */
    boolean mayBorrow() {
        SiteView site = supply.site();
        long mostW = Math.min(site.limitW(), site.groupLimitW());
        return charger.online()
                && mostW > site.shareW()
                && mostW >= charger.settings().ratedW()
                && site.members().stream()
                        .anyMatch(member -> member.reachable() && !member.name().equals(site.name()));
    }

    /** What is going on where there is no session. */
    public String vacancy() {
        if (!charger.online()) {
            return "The charger is offline.";
        }
        return switch (outlet.status()) {
            case AVAILABLE -> "Free.";
            case UNKNOWN -> "The charger has not said yet whether a car is there.";
            case UNAVAILABLE -> "The charger says that this outlet is out of order.";
            case FINISHED -> "The session has ended, and the car is still plugged in.";
            case PLUGGED, CHARGING, HELD_BY_CHARGER, HELD_BY_CAR ->
                "A car is plugged in, and its session has not begun.";
        };
    }
}
