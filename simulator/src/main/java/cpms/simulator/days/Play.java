package cpms.simulator.days;

import cpms.config.scenarios.Scenario;
import cpms.core.group.LinkGraph;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.simulator.schemes.FractionalOptimum;
import cpms.simulator.schemes.Problem;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.schemes.Selector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One scenario's day under one scheme. A seed gives the same cars and links whatever the scheme. */
public final class Play {
    private final Scenario scenario;
    private final Scheme scheme;
    private final LinkGraph graph;
    private final List<Car> cars = new ArrayList<>();
    private final List<List<Car>> present = new ArrayList<>();
    private final Map<Integer, List<Car>> arrivals;

    private Play(Scenario scenario, Scheme scheme, long seed) {
        this.scenario = scenario;
        this.scheme = scheme;
        Random random = new Random(seed);
        double whole =
                scenario.sites().stream().mapToDouble(Scenario.Site::share).sum();
        double sharesSoFar = 0;
        for (Scenario.Site site : scenario.sites()) {
            sharesSoFar += site.share();
            while (cars.size() < Math.round(scenario.fleet().cars() * sharesSoFar / whole)) {
                cars.add(new Car(cars.size(), present.size(), scenario, random));
            }
            present.add(new ArrayList<>());
        }
        arrivals = cars.stream().collect(Collectors.groupingBy(Car::arrival));
        graph = scenario.links()
                .between(scenario.sites().stream().map(Scenario.Site::name).toList(), random);
    }

    public static Outcome day(Scenario scenario, Scheme scheme, long seed) {
        Play play = new Play(scenario, scheme, seed);
        List<Outcome.Slot> slots = new ArrayList<>();
        for (int slot = 0; slot < scenario.day().slots(); slot++) {
            slots.add(play.decide(play.problem(slot), slot));
        }
        return Outcome.of(play.cars, slots, scenario.day().slotHours());
    }

    /** The choice that the day's first slot poses. */
    public static Problem firstSlot(Scenario scenario, Scheme scheme, long seed) {
        return new Play(scenario, scheme, seed).problem(0);
    }

    private Problem problem(int slot) {
        arrivals.getOrDefault(slot, List.of())
                .forEach(car -> present.get(car.site()).add(car));
        List<Problem.Site> sites = new ArrayList<>();
        for (Scenario.Site site : scenario.sites()) {
            List<Car> its = present.get(sites.size());
            its.removeIf(car -> !car.wantsPower(slot));
            List<Candidate> candidates = new ArrayList<>(its.size());
            for (Car car : its) {
                candidates.add(
                        car.candidate(scheme.policy(), slot, scenario.day().slot()));
            }
            sites.add(new Problem.Site(site.name(), Ranking.of(candidates), site.limitW()));
        }
        return new Problem(
                sites, graph, scenario.chargingLimitW(slot), scheme.policy().topScore());
    }

    private Outcome.Slot decide(Problem problem, int slot) {
        long wantedW = problem.sites().stream()
                .mapToLong(site -> site.ranking().totalW())
                .sum();
        if (wantedW == 0) {
            return Outcome.Slot.EMPTY;
        }
        Selector.Selection selection = scheme.selector().select(problem);
        double slotHours = scenario.day().slotHours();
        long[] siteW = new long[present.size()];
        double value = 0;
        for (Candidate chosen : selection.cars()) {
            Car car = cars.get((int) chosen.id());
            car.charge(slot, slotHours);
            siteW[car.site()] += chosen.ratedW();
            value += chosen.score() * chosen.ratedW();
        }
        long chargingW = Arrays.stream(siteW).sum();
        long overSitesW = IntStream.range(0, siteW.length)
                .mapToLong(site ->
                        Math.max(0, siteW[site] - problem.sites().get(site).limitW()))
                .sum();
        return new Outcome.Slot(
                chargingW,
                Math.max(overSitesW, chargingW - problem.limitW()),
                Math.min(problem.limitW(), wantedW),
                value,
                FractionalOptimum.of(problem),
                selection.traffic().values());
    }
}
