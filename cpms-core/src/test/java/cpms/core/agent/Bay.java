package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.Care;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** A model charger with one outlet. Its car takes nearly all of {@code settle} to ramp down. */
final class Bay {

    final String id;
    final String site;
    final long ratedW;
    final List<Command> commands = new ArrayList<>();
    boolean online;

    /** Whether the settings have it when its site next starts. */
    boolean listed = true;

    boolean refusesPlans;
    boolean ignoresPlans;
    boolean ignoresCalls;

    /** It switches only when a plan arrives, and not at the times in it. */
    boolean ignoresTimes;

    boolean hasMeter = true;
    Duration clockAhead = Duration.ZERO;
    Duration ramp = Duration.ofSeconds(14);
    Duration settle = Duration.ZERO;
    Set<Phase> wiring = Set.of(Phase.L1);
    int periods = 24;
    long carW;

    /** What its latest plan gives. */
    long fullW = Long.MAX_VALUE;

    Control control = Control.USUAL;
    Care care = Care.NONE;
    String tag = "TAG";

    /** It ends a transaction when a profile turns it off. */
    boolean endsAtZero;

    /** The reason that it then gives. */
    Report.Stopped.Cause causeAtZero = Report.Stopped.Cause.OTHER;

    /** As in 2.0.1. Otherwise a transaction that is in doubt is switched off. */
    boolean saysIfRunning;

    boolean refusesStops;
    boolean staysAway;
    Set<Quirk> quirks = Set.of();

    /** It gives no clear answer to a plan that switches on more than once. */
    boolean failsOnLongPlans;

    Duration startsAfter = Duration.ofMillis(50);
    /** What it says of a car whose transaction is over. */
    OutletStatus afterwards = OutletStatus.FINISHED;

    /** All that this car has got, over all of its sessions. */
    double stayWh;

    int pauses;
    long sessionId;
    double energyWh;
    int starts;

    private final World world;
    private final Queue<Event> unsent = new ArrayDeque<>();
    private boolean zeroDefault;
    private List<Stretch> plan = List.of();
    private Instant planAt = Instant.MIN;
    private double roomWh;
    private boolean hasCar;
    private boolean inTransaction;
    private boolean on;
    private Instant rampUntil = Instant.MIN;
    private OutletStatus status = OutletStatus.AVAILABLE;

    Bay(World world, String site, String id, long ratedW) {
        this.world = world;
        this.site = site;
        this.id = id;
        this.ratedW = ratedW;
        carW = ratedW;
    }

    ChargerSettings settings() {
        return new ChargerSettings(id, ratedW, wiring.size(), 230, 1, wiring, settle, control, care);
    }

    boolean obeys() {
        return !ignoresPlans && !ignoresTimes && carW <= ratedW;
    }

    List<Stretch> plan() {
        return plan;
    }

    /** Sends a reading out of turn. */
    void read() {
        report(new Report.Metered(1, "tx" + sessionId, List.of(new Sample(clock(), (long) energyWh, on ? carW : 0))));
    }

    private Instant clock() {
        return world.now().plus(clockAhead);
    }

    long drawW() {
        return on || world.now().isBefore(rampUntil) ? Math.min(carW, fullW) : 0;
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
        arrive(roomKwh);
        begin();
        return this;
    }

    /** A car comes and shows no tag. */
    void arrive(double roomKwh) {
        hasCar = true;
        roomWh = roomKwh * 1000;
        stayWh = 0;
        world.later(Duration.ZERO, this::update);
    }

    boolean holdsProfiles() {
        return zeroDefault || !plan.isEmpty();
    }

    Bay needs(double kwh, Duration within) {
        return needs(new Need((long) (kwh * 1000), world.now().plus(within)));
    }

    Bay needs(Need need) {
        say(new Event.NeedStated(sessionId, need));
        return this;
    }

    void unplug() {
        hasCar = false;
        if (inTransaction) {
            end(Report.Stopped.Cause.FINAL);
        }
        update();
    }

    void stopByDriver() {
        end(Report.Stopped.Cause.LOCAL);
        update();
    }

    private void begin() {
        inTransaction = true;
        energyWh = 0;
        sessionId = world.nextSessionId();
        say(new Event.Started(new Session(
                sessionId, new OutletId(id, 1), "tx" + sessionId, tag, clock(), null, Meter.startingAt(0L), null)));
        update();
    }

    /** It sends a heartbeat, and sets its clock by the answer. */
    void takeTime() {
        clockAhead = Duration.between(world.now(), world.timeFor(this));
    }

    /** It drops its transaction and sends no stop. Gives the stop that it should have sent. */
    Report.Stopped loseTransaction() {
        Report.Stopped stop = drop(Report.Stopped.Cause.OTHER);
        update();
        return stop;
    }

    private void end(Report.Stopped.Cause cause) {
        report(drop(cause));
    }

    private Report.Stopped drop(Report.Stopped.Cause cause) {
        inTransaction = false;
        on = false;
        plan = control.strategy() == Control.Strategy.DEFAULT_PROFILE ? plan : List.of();
        rampUntil = Instant.MIN;
        return new Report.Stopped("tx" + sessionId, clock(), (long) energyWh, cause);
    }

    void connect() {
        online = true;
        report(new Report.Status(1, status, clock()));
        report(new Report.Ready(periods, quirks));
    }

    void disconnect() {
        online = false;
        world.deliver(site, new Event.Reported(id, new Report.Offline()));
    }

    Outcome obey(Command command) {
        commands.add(command);
        if (command instanceof Command.SetPlan set) {
            boolean isForNobody = set.transactionId() != null
                    && !(inTransaction && set.transactionId().equals("tx" + sessionId));
            if (refusesPlans || isForNobody) {
                return Outcome.REFUSED;
            }
            if (failsOnLongPlans && set.stretches().size() > 1) {
                return Outcome.UNKNOWN;
            }
            boolean beginsOff =
                    set.stretches().isEmpty() || set.stretches().get(0).start().isAfter(world.serverTime());
            assertThat(2 * set.stretches().size() + (beginsOff ? 1 : 0)).isLessThanOrEqualTo(periods);
            plan = set.stretches().stream()
                    .map(stretch -> asWritten(stretch, set))
                    .toList();
            fullW = set.fullW() == null || set.fullW() == ratedW ? Long.MAX_VALUE : set.fullW();
            planAt = clock();
        } else if (command instanceof Command.ShowClock) {
            report(new Report.Status(1, status, clock()));
        } else if (command instanceof Command.ConfirmEnded) {
            if (inTransaction && saysIfRunning) {
                return Outcome.UNKNOWN;
            }
            plan = control.strategy() == Control.Strategy.DEFAULT_PROFILE ? plan : List.of();
            if (inTransaction && control.strategy() == Control.Strategy.START_STOP) {
                end(Report.Stopped.Cause.OTHER);
            }
        } else if (command instanceof Command.StartRemotely) {
            if (hasCar && !inTransaction) {
                world.later(startsAfter, this::begin);
            }
        } else if (command instanceof Command.StopRemotely) {
            if (refusesStops) {
                return Outcome.REFUSED;
            }
            if (inTransaction) {
                end(Report.Stopped.Cause.OTHER);
            }
        } else {
            zeroDefault = !(command instanceof Command.Release) && control.strategy() != Control.Strategy.START_STOP;
            boolean keepsPlan =
                    command instanceof Command.HoldAtZero && control.strategy() == Control.Strategy.TX_PROFILE;
            plan = keepsPlan ? plan : List.of();
        }
        update();
        return Outcome.ACCEPTED;
    }

    /** As on the wire, a stretch that has begun is dated back, so that a slow clock has it on at once too. */
    private Stretch asWritten(Stretch stretch, Command.SetPlan set) {
        Duration shift = set.clockAhead();
        Instant sentAt = world.serverTime();
        Instant start = stretch.start().isAfter(sentAt) ? stretch.start() : sentAt.minus(set.backdating());
        return new Stretch(start.plus(shift), stretch.end().plus(shift));
    }

    /** One second passes. */
    void tick() {
        double gainedWh = Math.min(roomWh - stayWh, on ? carW / 3600.0 : 0);
        energyWh += gainedWh;
        stayWh += gainedWh;
        update();
        if (inTransaction && hasMeter && world.now().getEpochSecond() % 60 == 30) {
            read();
        }
    }

    void report(Report report) {
        say(new Event.Reported(id, report));
    }

    private void update() {

        Instant time = ignoresTimes ? planAt : clock();
        boolean offered = !zeroDefault || ignoresPlans || plan.stream().anyMatch(stretch -> stretch.contains(time));
        boolean wasOn = on;
        on = inTransaction && offered && stayWh < roomWh;
        starts += on && !wasOn ? 1 : 0;
        if (wasOn && !offered) {
            rampUntil = world.now().plus(ramp);
            pauses++;
            if (endsAtZero) {
                end(causeAtZero);
            }
        }
        OutletStatus held = offered ? OutletStatus.HELD_BY_CAR : OutletStatus.HELD_BY_CHARGER;
        OutletStatus present = on ? OutletStatus.CHARGING : held;
        OutletStatus idle = stayWh > 0 ? afterwards : OutletStatus.PLUGGED;
        OutletStatus newStatus = hasCar ? (inTransaction ? present : idle) : OutletStatus.AVAILABLE;
        if (status != newStatus) {
            status = newStatus;
            report(new Report.Status(1, status, clock()));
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
