package cpms.simulator.replay;

import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.Demand;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.simulator.schemes.Problem;
import cpms.simulator.schemes.Scheme;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Chooses by a {@link Scheme}, when every need is stated and no site has a limit of its own. */
record GroupChooser(Scheme scheme, Duration slot) implements Chooser {

    /** Chooses as a live group does. */
    GroupChooser(Rules rules) {
        this(Scheme.of(rules.policy(), rules.consensus()), rules.slot());
    }

    /** A site with no car would only lend its share, so the limit is shared among the others from the outset. */
    @Override
    public Set<Integer> forSlot(List<Car> cars, long limitW, Instant now) {
        if (cars.stream().mapToLong(Car::ratedW).sum() <= limitW) {
            return cars.stream().map(Car::id).collect(Collectors.toSet());
        }
        SortedMap<String, List<Car>> bySite = cars.stream()
                .collect(Collectors.groupingBy(car -> car.visit().site(), TreeMap::new, Collectors.toList()));
        List<Problem.Site> sites = new ArrayList<>();
        bySite.forEach((site, its) -> sites.add(new Problem.Site(site, rank(its, now), LimitProfile.MAX_W)));
        LinkGraph graph = star(bySite.keySet(), bySite.firstKey());
        return ids(scheme.selector()
                .select(new Problem(sites, graph, limitW, scheme.policy().topScore()))
                .cars());
    }

    @Override
    public Set<Integer> forIdlePower(List<Car> waiting, long idleW, Instant now) {
        return ids(rank(waiting, now)
                .fill(scheme.isControlled() ? idleW : Long.MAX_VALUE)
                .cars());
    }

    private Ranking rank(List<Car> cars, Instant now) {
        return Ranking.of(cars.stream()
                .map(car -> new Candidate(
                        car.id(), car.ratedW(), score(car, now), car.visit().arrival()))
                .toList());
    }

    private double score(Car car, Instant now) {
        // A log names no battery, so the usual default stands in.
        long batteryWh = SiteSettings.Defaults.USUAL.batteryWh();
        long slotsLeft =
                Math.max(0, Duration.between(now, car.visit().departure()).toSeconds() / slot.toSeconds());
        long remainingWh = (long) Math.ceil(car.remainingWh());
        return scheme.policy()
                .score(new Demand(
                        car.ratedW(), remainingWh, car.visit().needWh(), batteryWh, slotsLeft, slot, car.on()));
    }

    private static LinkGraph star(Set<String> sites, String hub) {
        return new LinkGraph(sites.stream().collect(Collectors.toMap(site -> site, site -> List.of(hub))));
    }

    private static Set<Integer> ids(List<Candidate> cars) {
        return cars.stream().map(car -> Math.toIntExact(car.id())).collect(Collectors.toSet());
    }
}
