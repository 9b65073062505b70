package cpms.benchmarks.decision;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.Event;
import cpms.core.agent.SiteAgent;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.Report;
import cpms.core.effects.Effect;
import cpms.core.effects.Memory;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;

/** Hosts a group's agents in simulated time. Nothing is stored, messages take no time, and chargers accept everything. */
final class Agents {
    private static final Duration SETTLING_IN = Duration.ofMinutes(2);

    private record Delivery(String site, Event event) {}

    private final Group group;
    private final Map<String, SiteAgent> agents = new HashMap<>();
    private final Map<String, Instant> alarms = new TreeMap<>();
    private final Queue<Delivery> post = new ArrayDeque<>();
    private final Map<String, List<Stretch>> plans = new HashMap<>();
    private Instant now = Instant.parse("2026-01-05T00:00:00Z");

    /** Connects the sites and their chargers, and plugs every car in. */
    Agents(Group group) {
        this.group = group;
        GroupSettings settings = group.settings();
        group.sites().forEach((site, cars) -> start(site, cars, settings));
        runFor(SETTLING_IN);
        group.sites().forEach((site, cars) -> cars.forEach(car -> plugIn(site, car)));
        runFor(SETTLING_IN);
    }

    void runFor(Duration time) {
        Instant end = now.plus(time);
        while (now.isBefore(end)) {
            for (Delivery next = post.poll(); next != null; next = post.poll()) {
                deliver(next.site(), next.event());
            }
            now = alarms.values().stream().reduce(end, Times::earlier);
            alarms.forEach((site, due) -> {
                if (due.equals(now)) {
                    post.add(new Delivery(site, new Event.Woken()));
                }
            });
            alarms.values().removeIf(now::equals);
        }
    }

    /** What the plans that the chargers hold let them draw now. */
    long drawW() {
        return group.sites().values().stream()
                .flatMap(List::stream)
                .filter(car -> Stretches.of(plans.getOrDefault(charger(car), List.of()))
                        .contains(now))
                .mapToLong(Group.Car::ratedW)
                .sum();
    }

    private void start(String site, List<Group.Car> cars, GroupSettings shared) {
        List<ChargerSettings> chargers = cars.stream()
                .map(car -> new ChargerSettings(charger(car), car.ratedW(), 3, 230, 1))
                .toList();
        SiteSettings own = new SiteSettings(
                site,
                ZoneOffset.UTC,
                shared.limitW(),
                SiteSettings.Access.ANYONE,
                SiteSettings.Defaults.USUAL,
                chargers);
        agents.put(site, new SiteAgent(own, shared, Rules.defaults(), Memory.BLANK, now));
        post.add(new Delivery(site, new Event.Woken()));
        for (String neighbour : shared.links().neighbours(site)) {
            post.add(new Delivery(site, new Event.LinkChanged(neighbour, true)));
        }
        for (ChargerSettings charger : chargers) {
            post.add(new Delivery(site, new Event.Reported(charger.id(), new Report.Ready())));
        }
    }

    private void plugIn(String site, Group.Car car) {
        Need need = new Need(car.needWh(), now.plus(car.stay()), Need.Source.STATED);
        OutletId outlet = new OutletId(charger(car), 1);
        Session session =
                new Session(car.id(), outlet, "T" + car.id(), "driver", now, null, Meter.startingAt(0L), need);
        post.add(new Delivery(site, new Event.Started(session)));
    }

    private void deliver(String site, Event event) {
        for (Effect effect : requireNonNull(agents.get(site)).handle(event, now)) {
            if (effect instanceof Effect.WakeAt wake) {
                alarms.put(site, wake.time());
            } else if (effect instanceof Effect.Tell tell) {
                post.add(new Delivery(tell.neighbour(), new Event.Heard(site, tell.message())));
            } else if (effect instanceof Effect.Instruct instruct) {
                if (instruct.command() instanceof Command.SetPlan plan) {
                    plans.put(instruct.charger(), plan.stretches());
                }
                post.add(new Delivery(site, new Event.Answered(instruct.ticket(), Outcome.ACCEPTED)));
            }
        }
    }

    private static String charger(Group.Car car) {
        return "C" + car.id();
    }
}
