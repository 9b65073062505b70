package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.agent.Event;
import cpms.core.agent.SiteAgent;
import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.settings.GroupSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's supply, clock and database, and whichever process owns it now. */
final class ModelSite {
    /** Far more loans than a site has cause to make in one slot. */
    private static final int MAX_LOANS = 1000;

    private final World world;
    private final Scenario.Site spec;
    private final Network network;
    private final Promise promise;
    private final Promise groupPromise;
    private final List<Fuse> fuses;
    private final Receipts receipts;
    private final List<ModelCharger> chargers = new ArrayList<>();
    private @Nullable Host owner;
    private final List<Host> hosts = new ArrayList<>();
    private Disk disk = new Disk();
    private GroupSettings group;
    private long clockError;
    private long clockJump;
    private long wantedJump;
    private final Set<String> dropped = new HashSet<>();
    private final Set<String> halved = new HashSet<>();

    ModelSite(World world, Scenario.Site spec, Network network, Promise groupPromise) {
        this.world = world;
        this.spec = spec;
        this.network = network;
        this.groupPromise = groupPromise;
        promise = new Promise(world, spec.name(), spec.limitW());
        fuses = spec.circuits().stream()
                .flatMap(circuit -> Fuse.of(spec.name(), circuit))
                .toList();
        receipts = new Receipts(spec.name(), disk);
        group = world.scenario().group();
        clockError = world.clockError();
    }

    void open() {
        start();
        spec.chargers().forEach(charger -> chargers.add(new ModelCharger(world, this, charger)));
        chargers.forEach(ModelCharger::install);
    }

    String name() {
        return spec.name();
    }

    Scenario.Site spec() {
        return spec;
    }

    Promise promise() {
        return promise;
    }

    Disk disk() {
        return disk;
    }

    Receipts receipts() {
        return receipts;
    }

    List<ModelCharger> chargers() {
        return chargers;
    }

    Stream<ModelOutlet> outlets() {
        return chargers.stream().flatMap(charger -> charger.outlets().stream());
    }

    @Nullable
    Host owner() {
        return owner;
    }

    Instant clock() {
        return Instant.ofEpochMilli(world.now() + clockJump + clockError);
    }

    /** When this site's clock will have reached a time. */
    long trueTime(Instant byClock) {
        return byClock.plusNanos(999_999).toEpochMilli() - clockJump - clockError;
    }

    void stepClock() {
        clockError = world.clockError();
        note("clock is ahead by ms:", clockError);
    }

    long clockJump() {
        return clockJump;
    }

    /** A jump while the site is down shows only in what chargers say, so this waits until it runs with nothing in hand. */
    void jumpClockTo(long jump) {
        wantedJump = jump;
        jumpClock();
    }

    private void jumpClock() {
        Host host = owner;
        long jump = wantedJump;
        if (jump == clockJump) {
            return;
        }
        if (host == null || hosts.size() > 1 || !host.isIdle()) {
            world.agenda().after(SECOND, this::jumpClock);
            return;
        }
        if (world.without() != Safeguard.CLOCK_STEP) {
            host.clockStepped(Duration.ofMillis(jump - clockJump));
        }
        clockJump = jump;
        host.die("ITS CLOCK JUMPS, and is ahead by " + Duration.ofMillis(jump), SECOND);
    }

    /** The operator leaves a charger out of the settings file, or halves its power there, or undoes that. */
    void edit(Fault change, String charger, boolean isOn) {
        Set<String> edited = change == Fault.CHARGER_DROPPED ? dropped : halved;
        if ((isOn ? edited.add(charger) : edited.remove(charger)) && owner != null) {
            owner.die(
                    "RESTARTS without " + dropped + ", and with half of " + halved,
                    world.weather().lasting(SECOND, MINUTE));
        }
    }

    void note(String what, Object detail) {
        world.diary().note(spec.name(), what, detail);
    }

    /** One of a charger's outlets has gone from one power to another, as its plan allows. */
    void draw(Scenario.Charger charger, long formerW, long powerW) {
        promise.draw(powerW - formerW);
        groupPromise.draw(powerW - formerW);
        fuses.forEach(fuse -> fuse.draw(charger, formerW, powerW));
    }

    /** What its cars leave of its own share of a limit. */
    long idleShareW(long groupLimitW) {
        return group.shares().of(groupLimitW).getOrDefault(name(), 0L) - promise.drawW();
    }

    boolean circuitsHaveRoomFor(Scenario.Charger charger) {
        return fuses.stream().allMatch(fuse -> fuse.hasRoomFor(charger));
    }

    /** The operator edits the settings file, and restarts the site. */
    void reconfigure(GroupSettings settings) {
        group = settings;
        if (owner != null) {
            owner.die(
                    "RESTARTS with the shares " + settings.shares().parts(),
                    world.weather().lasting(SECOND, MINUTE));
        }
    }

    void restore(Disk backup) {
        List.copyOf(hosts)
                .forEach(host -> host.die("is stopped", world.weather().lasting(SECOND, 10 * MINUTE)));
        note("IS RESTORED from a backup", "");
        disk = backup;
        receipts.restored(backup);
        promise.stored(backup.siteProfile());
        outlets().forEach(ModelOutlet::takeUp);
    }

    /** A call of the API. It comes to nothing while the site is down in a storm. */
    void request(Event event, Runnable acknowledged) {
        Host host = owner;
        if (host != null) {
            host.whenAwake(() -> host.handle(event, acknowledged));
        } else if (world.now() >= world.weather().stormEnd()) {
            world.agenda().after(SECOND, () -> request(event, acknowledged));
        }
    }

    void commit(Fact fact) {
        disk.store(fact);
        if (fact instanceof Fact.SiteLimit limit) {
            promise.stored(limit.profile());
        } else if (fact instanceof Fact.GroupLimit limit) {
            groupPromise.stored(limit.profile().version(), limit.profile().profile());
        } else if (fact instanceof Fact.ChargerState state && state.trust() != Trust.FOLLOWS_PLAN) {
            chargers.stream()
                    .filter(charger -> charger.id().equals(state.charger()))
                    .forEach(ModelCharger::mustDeserveDistrust);
        } else if (fact instanceof Fact.Lent lent && lent.loan().number() > MAX_LOANS) {
            throw new Breach(Breach.Kind.STALL, name(), "site " + lent.loan().lender() + " lends without end");
        }
    }

    /** Holds the owner to what its API would show, the moment that it would show it. */
    void takeClaims(Host host) {
        if (promise.isWaiting() || groupPromise.isWaiting()) {
            SiteView view = host.view();
            if (view.fits()) {
                promise.claimed(promise.newest());
            }
            if (view.members().stream().allMatch(SiteView.MemberView::fits)) {
                groupPromise.claimed(disk.groupProfile().version());
            }
        }
    }

    /** How its agent sees things, for a trace. */
    String account() {
        if (owner == null) {
            return name() + " is down";
        }
        SiteView view = owner.view();
        List<String> cars = new ArrayList<>();
        for (SiteView.ChargerView charger : view.chargers()) {
            for (SiteView.OutletView outlet : charger.outlets()) {
                SiteView.CarView car = outlet.car();
                if (car != null || outlet.counted()) {
                    cars.add("%s/%s %s %s %s"
                            .formatted(
                                    charger.settings().id(),
                                    outlet.number(),
                                    charger.trust(),
                                    outlet.status(),
                                    car == null ? "NO_CAR" : car.reason()));
                }
            }
        }
        return "%s counts %s W under a limit of %s W and a budget of %s W: %s"
                .formatted(name(), view.ledgerW(), view.limitW(), view.budgetW(), cars);
    }

    void ended(Host host, long downtime) {
        hosts.remove(host);
        if (host.equals(owner)) {
            owner = null;
            network.changed(name());
            world.agenda().after(downtime, this::start);
            if (world.weather().strikes(Fault.RESTART_ALONE)) {
                network.split(Set.of(name()), world.weather().lasting(downtime + MINUTE, downtime + HOUR), false);
            }
        }
    }

    /** The standby takes over from an owner that stays paused for some seconds. */
    void paused(Host host) {
        world.agenda().after(world.dice().between(5 * SECOND, 15 * SECOND), () -> {
            if (host.equals(owner) && host.isPaused()) {
                world.weather().count(Fault.TAKEOVER);
                start();
            }
        });
    }

    private void start() {
        note(owner == null ? "starts" : "STANDBY TAKES OVER", "");
        Memory memory = disk.recall(clock(), world.without() == Safeguard.UNLISTED ? dropped : Set.of());
        SiteAgent agent =
                world.scenario().agent(spec.settings(dropped, halved), group, world.without(), memory, clock());
        Host host = new Host(world, this, network, group, Set.copyOf(dropped), agent);
        hosts.add(host);
        owner = host;
        host.handle(new Event.Woken());
        network.changed(name());
    }
}
