package cpms.server.console.sites;

import cpms.core.agent.SiteView;
import cpms.core.limits.LimitsAhead;
import cpms.core.time.Slot;
import cpms.server.console.cars.Bay;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.LocalTimes;
import java.util.List;

/** A running site at one moment. */
public record Glance(SiteView view, LocalTimes times, List<Bay> bays, List<ParkedCar> cars) {
    static Glance of(SiteView view, LocalTimes times) {
        List<Bay> bays = Bay.allAt(view, times);
        return new Glance(
                view,
                times,
                bays,
                bays.stream().flatMap(bay -> bay.car().stream()).toList());
    }

    public String name() {
        return view.name();
    }

    public long powerW() {
        return view.likelyW(times.now());
    }

    public long charging() {
        return cars.stream().filter(ParkedCar::isOn).count();
    }

    public long waiting() {
        return cars.stream().filter(ParkedCar::isWaiting).count();
    }

    public long atRisk() {
        return cars.stream().filter(ParkedCar::isAtRisk).count();
    }

    /** Chargers that have never connected. Nothing that they draw is counted. */
    public long uncounted() {
        return view.chargers().stream()
                .filter(charger -> charger.outlets().isEmpty())
                .count();
    }

    public boolean isInGroup() {
        return view.members().size() > 1;
    }

    /** What it may use in a slot ahead, with no loan. */
    long assuredW(Slot slot) {
        LimitsAhead limits = view.limitsAhead();
        double share = isInGroup() ? (double) view.shareW() / Math.max(1, view.groupLimitW()) : 1;
        return Math.min(limits.siteW(slot), Math.round(share * limits.groupW(slot)));
    }

    /** What its power is measured against: its own limit, or the group's if it has none. */
    public long scaleW() {
        return Math.min(view.limitW(), view.groupLimitW());
    }
}
