package cpms.simulator.studies;

import cpms.config.scenarios.Day;
import cpms.config.scenarios.Fleet;
import cpms.config.scenarios.Mix;
import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Spread;
import cpms.config.scenarios.Topology;
import cpms.core.limits.LimitProfile;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The scenarios of the paper's section IV. Where it prints no figure, the comment says what stands in. */
public final class Scenarios {
    private static final Duration SLOT = Duration.ofMinutes(15);
    private static final int SITES = 10;
    private static final Mix CHARGERS_W =
            Mix.of(new Mix.Kind(1400, 40), new Mix.Kind(3300, 40), new Mix.Kind(6600, 20));

    private static final int HOUSES = 10_000;
    private static final double CARS_FOR_EACH_HOUSE = 1.86;
    private static final List<Integer> VALLEY_SHARES = List.of(15, 14, 13, 12, 10, 10, 8, 7, 6, 5);

    /** The kW of a house in each hour from noon, on a summer day of the utility that the paper names. */
    private static final List<Double> HOUSE_KW = List.of(
            1.651, 1.887, 2.090, 2.278, 2.392, 2.457, 2.462, 2.377, 2.275, 2.179, 2.001, 1.745, 1.505, 1.303, 1.151,
            1.036, 0.955, 0.888, 0.867, 0.963, 1.127, 1.348, 1.599, 1.829);

    /** The one fitted number. It makes the mean of Table I's last row come out. */
    private static final double BASE_LOAD_FACTOR = 0.775;

    private Scenarios() {}

    /**
     * Section IV-B: homes whose cars charge in the night's valley.
     *
     * @param penetration the percent of all cars that are electric
     * @param limitPct the limit, in percent of the base load's peak
     */
    public static Scenario valley(double penetration, double targetSoc, double limitPct, Topology topology) {
        Day day = new Day(LocalTime.NOON, SLOT);
        int cars = (int) Math.max(1, Math.round(HOUSES * CARS_FOR_EACH_HOUSE * penetration / 100));
        Fleet fleet = new Fleet(
                cars,
                CHARGERS_W,
                Mix.of(new Mix.Kind(9900, 40), new Mix.Kind(26_400, 40), new Mix.Kind(39_600, 20)),
                new Spread.Normal(50, 10),
                targetSoc,
                new Spread.Normal(day.hoursTo(LocalTime.of(17, 0)), 2),
                new Spread.Normal(day.hoursTo(LocalTime.of(7, 0)), 1));
        NavigableMap<Double, Double> points = new TreeMap<>();
        HOUSE_KW.forEach(kw -> points.put((double) points.size(), kw * 1000 * HOUSES * BASE_LOAD_FACTOR));
        List<Long> baseLoadW = day.interpolate(points);
        double limitW = Collections.max(baseLoadW) * limitPct / 100;
        List<Scenario.Site> sites = sites(VALLEY_SHARES, Math.round(0.125 * cars * CHARGERS_W.mean()));
        return new Scenario(day, fleet, sites, topology, baseLoadW, day.sample(hours -> limitW));
    }

    /** Figure 4(a): a working day. The target is a half sine from 9:00 to 17:00 that peaks at 1.5 kW for each car. */
    public static Scenario hump(int cars, Topology topology) {
        Day day = new Day(LocalTime.MIDNIGHT, SLOT);
        List<Long> targetW = day.sample(
                hours -> hours < 9 || hours > 17 ? 0 : 1500.0 * cars * StrictMath.sin(Math.PI * (hours - 9) / 8));
        return tracking(
                day, emptyCars(cars, new Spread.Uniform(9, 11), new Spread.Uniform(15, 17)), SITES, topology, targetW);
    }

    /** Figure 4(b): cars that stay all day. The target is three waves about 0.4 kW for each car. */
    public static Scenario irregular(int cars, Topology topology) {
        Day day = new Day(LocalTime.MIDNIGHT, SLOT);
        List<Long> targetW = day.sample(hours -> cars
                * (400
                        + 140 * StrictMath.sin(hours * 0.55)
                        + 80 * StrictMath.sin(hours * 1.7 + 1)
                        + 40 * StrictMath.sin(hours * 4.3 + 2)));
        return tracking(day, emptyCars(cars, Spread.exactly(0), Spread.exactly(Day.HOURS)), SITES, topology, targetW);
    }

    /** Section IV-D, which gives only the numbers of cars and sites: the valley's cars, all there, with 1 kW each. */
    static Scenario crowd(int sites, int carsAtEach, Topology topology) {
        Fleet homes = valley(100, 80, 100, topology).fleet();
        Fleet fleet = new Fleet(
                sites * carsAtEach,
                homes.chargersW(),
                homes.batteriesWh(),
                homes.startSoc(),
                homes.targetSoc(),
                Spread.exactly(0),
                new Spread.Normal(14, 1));
        Day day = new Day(LocalTime.of(17, 0), SLOT);
        return tracking(day, fleet, sites, topology, day.sample(hours -> 1000.0 * fleet.cars()));
    }

    private static Fleet emptyCars(int cars, Spread arrival, Spread departure) {
        return new Fleet(cars, CHARGERS_W, Mix.of(new Mix.Kind(12_500, 1)), Spread.exactly(0), 80, arrival, departure);
    }

    private static Scenario tracking(Day day, Fleet fleet, int sites, Topology topology, List<Long> targetW) {
        List<Scenario.Site> equal = sites(Collections.nCopies(sites, 1), LimitProfile.MAX_W);
        return new Scenario(day, fleet, equal, topology, day.sample(hours -> 0), targetW);
    }

    private static List<Scenario.Site> sites(List<Integer> shares, long limitW) {
        return IntStream.range(0, shares.size())
                .mapToObj(site -> new Scenario.Site("site-" + (site + 1), shares.get(site), limitW))
                .toList();
    }
}
