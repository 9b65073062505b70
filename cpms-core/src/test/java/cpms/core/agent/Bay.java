package cpms.core.agent;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** A model charger with one outlet. Its car takes nearly all of {@code settle} to ramp down. */
final class Bay {
    private static final Duration RAMP = Duration.ofSeconds(14);

    final String id;
    final String site;
    final long ratedW;
    final List<Command> commands = new ArrayList<>();
    boolean online;
    boolean refusesPlans;
    boolean ignoresPlans;
    boolean hasMeter = true;
    long sessionId;
    double energyWh;
    int starts;

    private final World world;
    private final Queue<Event> unsent = new ArrayDeque<>();
    private boolean zeroDefault;
    private List<Stretch> plan = List.of();
    private double roomWh;
    private boolean hasCar;
    private boolean on;
    private Instant rampUntil = Instant.MIN;
    private OutletStatus status = OutletStatus.AVAILABLE;

    Bay(World world, String site, String id, long ratedW) {
        this.world = world;
        this.site = site;
        this.id = id;
        this.ratedW = ratedW;
    }

    long drawW() {
        return on || world.now().isBefore(rampUntil) ? ratedW : 0;
    }

    boolean isOn() {
        return on;
    }

    boolean hasCar() {
        return hasCar;
    }

    long planWrites() {
        return commands.stream().filter(Command.SetPlan.class::isInstance).count();
    }

    Bay plugIn(double roomKwh) {
        hasCar = true;
        roomWh = roomKwh * 1000;
        energyWh = 0;
        sessionId = world.nextSessionId();
        say(new Event.Started(new Session(
                sessionId,
                new OutletId(id, 1),
                "tx" + sessionId,
                "TAG",
                world.now(),
                null,
                Meter.startingAt(0L),
                null)));
        update();
        return this;
    }

    Bay needs(double kwh, Duration within) {
        say(new Event.NeedStated(
                sessionId, new Need((long) (kwh * 1000), world.now().plus(within))));
        return this;
    }

    void unplug() {
        hasCar = false;
        on = false;
        plan = List.of();
        rampUntil = Instant.MIN;
        report(new Report.Stopped("tx" + sessionId, world.now(), (long) energyWh));
        update();
    }

    void connect() {
        online = true;
        report(new Report.Status(1, status, world.now()));
        report(new Report.Ready());
    }

    void disconnect() {
        online = false;
        world.deliver(site, new Event.Reported(id, new Report.Offline()));
    }

    Outcome obey(Command command) {
        commands.add(command);
        if (command instanceof Command.SetPlan set) {
            if (refusesPlans || !hasCar || !set.transactionId().equals("tx" + sessionId)) {
                return Outcome.REFUSED;
            }
            plan = set.stretches();
        } else if (!(command instanceof Command.StartRemotely)) {
            zeroDefault = true;
        }
        update();
        return Outcome.ACCEPTED;
    }

    /** One second passes. */
    void tick() {
        energyWh = Math.min(roomWh, energyWh + (on ? ratedW / 3600.0 : 0));
        update();
        if (hasCar && hasMeter && world.now().getEpochSecond() % 60 == 30) {
            Sample sample = new Sample(world.now(), (long) energyWh, on ? ratedW : 0);
            report(new Report.Metered(1, "tx" + sessionId, List.of(sample)));
        }
    }

    void report(Report report) {
        say(new Event.Reported(id, report));
    }

    private void update() {
        boolean offered =
                !zeroDefault || ignoresPlans || plan.stream().anyMatch(stretch -> stretch.contains(world.now()));
        boolean wasOn = on;
        on = hasCar && offered && energyWh < roomWh;
        starts += on && !wasOn ? 1 : 0;
        if (wasOn && !offered) {
            rampUntil = world.now().plus(RAMP);
        }
        OutletStatus held = offered ? OutletStatus.HELD_BY_CAR : OutletStatus.HELD_BY_CHARGER;
        OutletStatus present = on ? OutletStatus.CHARGING : held;
        OutletStatus newStatus = hasCar ? present : OutletStatus.AVAILABLE;
        if (status != newStatus) {
            status = newStatus;
            report(new Report.Status(1, status, world.now()));
        }
    }

    /** A message is repeated until the site has stored it. */
    private void say(Event event) {
        unsent.add(event);
        world.later(Duration.ZERO, () -> {
            while (online && !unsent.isEmpty() && world.deliver(site, unsent.peek())) {
                unsent.remove();
            }
        });
    }
}
