package cpms.simulator.replay;

import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.Demand;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings.Defaults;
import cpms.simulator.measure.Visit;
import cpms.simulator.schemes.Problem;
import cpms.simulator.schemes.Scheme;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Decides who charges in a {@link Replay}. The cars' sites form a group with equal shares and no limits of their own.
 *
 * @param defaults the site's defaults; a log names no battery, so theirs always stands in
 * @param knowsNeeds whether it is told each car's energy and departure, or has only the defaults to go by
 */
public record Scheduler(Scheme scheme, Duration slot, Defaults defaults, boolean knowsNeeds) {
    /** Chooses as a live group does when every need is stated. */
    public static Scheduler of(Rules rules, Defaults defaults) {
        return new Scheduler(Scheme.of(rules.policy(), rules.consensus()), rules.slot(), defaults, true);
    }

    public Scheduler withoutNeeds() {
        return new Scheduler(scheme, slot, defaults, false);
    }

    Scheduler with(Scheme other) {
        return new Scheduler(other, slot, defaults, knowsNeeds);
    }

    /** The ids of the cars that charge from a slot's boundary on. What the scheme leaves idle goes to the next best. */
    Set<Long> choose(List<Car> cars, long limitW, Instant now) {
        if (cars.stream().mapToLong(car -> car.visit().ratedW()).sum() <= limitW) {
            return cars.stream().map(car -> (long) car.id()).collect(Collectors.toSet());
        }
        Ranking agreed = agree(cars.stream().filter(car -> !takesOnlySpare(car)).toList(), limitW, now);
        Set<Long> chosen = new HashSet<>(agreed.ids());
        long idleW = limitW - agreed.totalW();
        List<Car> others = cars.stream()
                .filter(car -> car.visit().ratedW() <= idleW && !chosen.contains((long) car.id()))
                .toList();
        chosen.addAll(rank(others, now).fill(idleW).ids());
        return chosen;
    }

    Candidate candidate(Car car, Instant now) {
        return new Candidate(
                car.id(), car.visit().ratedW(), score(car, now), car.visit().arrival());
    }

    /** A site with no car would only lend its share, so the limit is shared among the others from the outset. */
    private Ranking agree(List<Car> cars, long limitW, Instant now) {
        if (cars.isEmpty()) {
            return Ranking.of(List.of());
        }
        SortedMap<String, List<Car>> bySite = cars.stream()
                .collect(Collectors.groupingBy(car -> car.visit().site(), TreeMap::new, Collectors.toList()));
        List<Problem.Site> sites = new ArrayList<>();
        bySite.forEach((site, its) -> sites.add(new Problem.Site(site, rank(its, now), LimitProfile.MAX_W)));
        LinkGraph star = new LinkGraph(
                bySite.keySet().stream().collect(Collectors.toMap(site -> site, site -> List.of(bySite.firstKey()))));
        return Ranking.of(scheme.selector()
                .select(new Problem(sites, star, limitW, scheme.policy().topScore()))
                .cars());
    }

    private Ranking rank(List<Car> cars, Instant now) {
        return Ranking.of(cars.stream().map(car -> candidate(car, now)).toList());
    }

    private double score(Car car, Instant now) {
        if (takesOnlySpare(car)) {
            // Below every policy's scores, and a car that is on stays on.
            return car.on() ? -1 : -2;
        }
        Visit visit = car.visit();
        long needWh = knowsNeeds ? visit.needWh() : defaults.energyWh();
        Instant departure = knowsNeeds ? visit.departure() : visit.arrival().plus(defaults.stay());
        long slotsLeft = Math.max(0, Duration.between(now, departure).toSeconds() / slot.toSeconds());
        long remainingWh = (long) Math.ceil(Math.max(0, needWh - car.deliveredWh()));
        return scheme.policy()
                .score(new Demand(
                        visit.ratedW(), remainingWh, needWh, defaults.batteryWh(), slotsLeft, slot, car.on()));
    }

    /** As at a live site, a car that has had the default need goes on with power that nobody else wants. */
    private boolean takesOnlySpare(Car car) {
        return !knowsNeeds && scheme.weighsCars() && car.deliveredWh() >= defaults.energyWh();
    }
}
