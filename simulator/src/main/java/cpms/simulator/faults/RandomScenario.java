package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;
import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;
import static cpms.simulator.faults.Agenda.START;

import cpms.core.consensus.Consensus;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.scoring.Policy;
import cpms.core.settings.Care;
import cpms.core.settings.Circuit;
import cpms.core.settings.Control;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Phase;
import cpms.core.settings.Rules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes up a group that is short of power, and that uses up the margins which the promise allows: any two clocks
 * differ by at most a third of {@code settle}, and that difference plus a car's ramp is less than {@code settle}. A few
 * chargers have a clock that is steadily off by any amount, or slow cars and a {@code settle} of their own.
 */
final class RandomScenario {
    private static final List<Long> RATED_W = List.of(1400L, 3300L, 3700L, 6600L, 7400L, 11_000L, 22_000L);
    private static final List<Integer> SLOT_MINUTES = List.of(5, 10, 15, 15, 15, 15, 15, 30);
    private static final List<Integer> SETTLE_SECONDS = List.of(6, 15, 15, 30);
    private static final List<Double> RATE_FACTORS = List.of(0.0, 0.2, 1.0, 1.0, 4.0);

    private static final Care FUSSY = new Care(Duration.ofMinutes(20), Duration.ZERO, 3, Duration.ofMinutes(2));

    private final Dice dice;
    private final Duration settle;
    private final long clockError;
    private final boolean carsAreQuick;

    private RandomScenario(Dice dice) {
        this.dice = dice;
        settle = Duration.ofSeconds(dice.oneOf(SETTLE_SECONDS));
        clockError = dice.edgy(0, settle.toMillis() / 6);
        carsAreQuick = dice.chance(0.2);
    }

    static Scenario of(Dice dice) {
        return new RandomScenario(dice).scenario();
    }

    private Scenario scenario() {
        List<Scenario.Site> sites = IntStream.range(0, dice.count(1, 5))
                .mapToObj(index -> site(String.valueOf((char) ('a' + index))))
                .toList();
        // Averaging sends a hundred times the messages, and only proposes, so it gets few of the seeds.
        boolean averages = sites.size() <= 3 && dice.chance(0.1);
        Rules rules = new Rules(
                Duration.ofMinutes(dice.oneOf(SLOT_MINUTES)),
                settle,
                dice.oneOf(Policy.all()),
                Consensus.all().get(averages ? 1 : 0));
        Map<Fault, Double> rates = new EnumMap<>(Fault.class);
        for (Fault fault : Fault.values()) {
            rates.put(fault, fault.usualRate() * dice.oneOf(RATE_FACTORS));
        }
        // A limit that is set for a time cannot be kept by a clock that is wrong.
        (dice.chance(0.25)
                        ? List.of(Fault.SITE_LIMIT_CHANGE, Fault.GROUP_LIMIT_CHANGE)
                        : List.of(Fault.SITE_CLOCK_JUMP))
                .forEach(fault -> rates.put(fault, 0.0));
        return new Scenario(group(sites), rules, sites, clockError, rates);
    }

    private GroupSettings group(List<Scenario.Site> sites) {
        if (sites.size() == 1) {
            return GroupSettings.lone(sites.get(0).settings());
        }
        Map<String, List<String>> links = new TreeMap<>();
        for (Scenario.Site site : sites) {
            List<String> earlier = List.copyOf(links.keySet());
            // A tree, with a further link here and there.
            links.put(
                    site.name(),
                    earlier.isEmpty()
                            ? earlier
                            : Stream.generate(() -> dice.oneOf(earlier))
                                    .limit(dice.count(1, 2))
                                    .toList());
        }
        long limitW = shortOf(
                sites.stream().flatMap(site -> site.chargers().stream()).toList(), 50, Scenario.Charger::ratedW);
        return new GroupSettings(limitW, shares(links.keySet(), dice), new LinkGraph(links));
    }

    /** Some may be nothing at all. */
    static Shares shares(Set<String> members, Dice dice) {
        SortedMap<String, Long> parts = new TreeMap<>();
        members.forEach(member -> parts.put(member, dice.between(parts.isEmpty() ? 1 : 0, 4)));
        return new Shares(
                parts, parts.values().stream().mapToLong(Long::longValue).sum());
    }

    private Scenario.Site site(String name) {
        List<Scenario.Charger> chargers = IntStream.rangeClosed(1, dice.count(1, 4))
                .mapToObj(number -> charger(name + number))
                .toList();
        List<Circuit> circuits = new ArrayList<>();
        for (int fed = chargers.size(); fed > 1 && dice.chance(0.3); fed--) {
            circuits.add(circuit(name + "-circuit-" + fed, chargers.subList(0, fed)));
        }
        return new Scenario.Site(name, shortOf(chargers, 100, Scenario.Charger::ratedW), chargers, circuits);
    }

    private Circuit circuit(String name, List<Scenario.Charger> fed) {
        Set<String> ids = fed.stream().map(Scenario.Charger::id).collect(Collectors.toSet());
        return dice.chance(0.5)
                ? new Circuit(name, shortOf(fed, 90, Scenario.Charger::ratedW), Circuit.Unit.WATTS, ids)
                : new Circuit(name, shortOf(fed, 70, Fuse::milliamps), Circuit.Unit.MILLIAMPS, ids);
    }

    /** A limit that the largest charger fits, and that is otherwise at most a percentage of what all could draw. */
    private long shortOf(List<Scenario.Charger> chargers, int percent, ToLongFunction<Scenario.Charger> load) {
        long largest = chargers.stream().mapToLong(load).max().orElseThrow();
        long all = chargers.stream()
                .mapToLong(
                        charger -> load.applyAsLong(charger) * charger.stays().size())
                .sum();
        return Math.max(largest, all * dice.between(percent / 3, percent) / 100);
    }

    private Scenario.Charger charger(String id) {
        long ratedW = dice.oneOf(RATED_W);
        long installedAt = dice.chance(0.1) ? START + dice.between(0, 12 * HOUR) : START;
        Scenario.Habits habits = new Scenario.Habits(
                dice.oneOf(List.of(3, 6, 24, 200)),
                dice.chance(0.85),
                dice.chance(0.1) ? settle.multipliedBy(2) : Duration.ZERO,
                dice.chance(0.2) ? dice.oneOf(List.of(-1, 1)) * clockOffset() : 0,
                dice.chance(0.15) ? Control.Strategy.DEFAULT_PROFILE : Control.Strategy.TX_PROFILE,
                dice.chance(0.15) ? FUSSY : Care.NONE,
                dice.oneOf(List.of(Scenario.Firmware.values())));
        long longestRamp = carsAreQuick
                ? SECOND
                : Math.max(settle.toMillis(), habits.settle().toMillis()) - 2 * clockError - 1;
        List<List<Scenario.Stay>> stays = Stream.generate(() -> stays(ratedW, installedAt, longestRamp))
                .limit(dice.chance(0.2) ? 2 : 1)
                .toList();
        List<Phase> phases = List.of(Phase.values());
        return new Scenario.Charger(
                id, ratedW, ratedW > 7400 ? phases : List.of(dice.oneOf(phases)), habits, installedAt, stays);
    }

    private long clockOffset() {
        return dice.chance(0.5) ? dice.between(settle.toMillis(), 55 * SECOND) : dice.spread(MINUTE, 400 * 24 * HOUR);
    }

    private List<Scenario.Stay> stays(long ratedW, long from, long longestRamp) {
        List<Scenario.Stay> stays = new ArrayList<>();
        for (long arrival = from + dice.spread(MINUTE, 2 * HOUR); arrival < END; ) {
            long stay = dice.spread(10 * MINUTE, 10 * HOUR);
            long roomWh = 1 + ratedW * stay / HOUR * dice.between(10, 150) / 100;
            long statedWh = dice.chance(0.5) ? 0 : 1 + roomWh * dice.between(50, 120) / 100;
            stays.add(new Scenario.Stay(
                    arrival, arrival + stay, roomWh, statedWh, dice.chance(0.85), dice.edgy(0, longestRamp)));
            arrival += stay + dice.spread(10 * SECOND, 8 * HOUR);
        }
        return stays;
    }
}
