package cpms.server.console.sites;

import cpms.core.agent.SiteView;
import cpms.core.gossip.Absentees;
import cpms.core.limits.LimitsAhead;
import cpms.core.time.Slot;
import cpms.server.console.cars.Bay;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.LocalTimes;
import java.util.List;
import java.util.Optional;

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
        return cars.stream().filter(ParkedCar::isCharging).count();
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

    /** The other members that are not known to keep to the group's limit. */
    List<SiteView.MemberView> unassured() {
        return view.members().stream()
                .filter(member -> !member.isAssured() && !member.name().equals(name()))
                .toList();
    }

    /** Why the group's limit may be passed at other members, if it may. */
    public Optional<String> doubtAboutGroup() {
        return unassured().isEmpty() ? Optional.empty() : Optional.of(Verdict.doubtAbout(unassured()));
    }

    /** What it may use in a slot ahead, with no loan. */
    long assuredW(Slot slot) {
        LimitsAhead limits = view.limitsAhead();
        Absentees absentees = view.absentees();
        long shareW = absentees.shares().of(limits.groupW(slot)).getOrDefault(name(), 0L);
        if (!view.awaited().isEmpty()) {
            // Until new settings are confirmed, it has no greater part of the limit than it has now.
            shareW = Math.min(
                    shareW, Math.round((double) view.shareW() / Math.max(1, view.groupLimitW()) * limits.groupW(slot)));
        }
        return Math.min(limits.siteW(slot), Math.max(0, shareW - absentees.heldBackW(name(), slot)));
    }

    /** What its power is measured against: its own limit, or the group's if it has none. */
    public long scaleW() {
        return Math.min(view.limitW(), view.groupLimitW());
    }
}
