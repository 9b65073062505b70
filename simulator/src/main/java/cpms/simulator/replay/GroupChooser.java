package cpms.simulator.replay;

import cpms.core.consensus.Lockstep;
import cpms.core.consensus.Seat;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.Demand;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Chooses as a live group does, when every need is stated and no site has a limit of its own. */
record GroupChooser(Rules rules) implements Chooser {

    /** A site with no car would only lend its share, so the limit is shared among the others from the outset. */
    @Override
    public Set<Integer> forSlot(List<Car> cars, long limitW, Instant now) {
        if (cars.stream().mapToLong(Car::ratedW).sum() <= limitW) {
            return cars.stream().map(Car::id).collect(Collectors.toSet());
        }
        SortedMap<String, List<Car>> sites = cars.stream()
                .collect(Collectors.groupingBy(car -> car.visit().site(), TreeMap::new, Collectors.toList()));
        LinkGraph graph = star(sites.keySet(), sites.firstKey());
        Map<String, Long> sharesW = Shares.equal(sites.keySet()).of(limitW);
        double topScore = rules.policy().topScore();
        List<Seat> seats = new ArrayList<>();
        sites.forEach((site, its) ->
                seats.add(new Seat(site, rank(its, now), LimitProfile.MAX_W, topScore, graph, sharesW, 0)));
        return ids(Lockstep.play(rules.consensus(), seats).chosen().values());
    }

    @Override
    public Set<Integer> forIdlePower(List<Car> waiting, long idleW, Instant now) {
        return ids(List.of(rank(waiting, now).fill(idleW)));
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
        long slotsLeft = Duration.between(now, car.visit().departure()).toSeconds()
                / rules.slot().toSeconds();
        long remainingWh = (long) Math.ceil(car.remainingWh());
        return rules.policy()
                .score(new Demand(car.ratedW(), remainingWh, batteryWh, slotsLeft, rules.slot(), car.on()));
    }

    private static LinkGraph star(Set<String> sites, String hub) {
        return new LinkGraph(sites.stream().collect(Collectors.toMap(site -> site, site -> List.of(hub))));
    }

    private static Set<Integer> ids(Collection<Ranking> rankings) {
        return rankings.stream()
                .flatMap(ranking -> ranking.cars().stream())
                .map(car -> Math.toIntExact(car.id()))
                .collect(Collectors.toSet());
    }
}
