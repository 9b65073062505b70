package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;
import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;
import static java.util.Objects.requireNonNull;

import cpms.core.agent.Event;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.Control;
import cpms.core.time.Stretch;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A charger that obeys what it has accepted, by its own clock. It keeps its zero default through a reboot, has one
 * connection at a time, and repeats each start, reading and stop until it is acknowledged.
 */
final class ModelCharger {
    /** A status is dropped when the line goes, since a fresh one is sent on the next. */
    private record Message(boolean isStatus, BiConsumer<Host, Runnable> delivery, Runnable acknowledged) {}

    private final World world;
    private final ModelSite site;
    private final Scenario.Charger spec;
    private final List<ModelOutlet> outlets = new ArrayList<>();
    private final Deque<Message> unsent = new ArrayDeque<>();
    private final ModelClock clock;
    private @Nullable Line line;
    private boolean sending;
    private boolean zeroDefault;
    private boolean suspect;
    private long defaultStart = Long.MIN_VALUE;
    private long unreachableUntil;

    ModelCharger(World world, ModelSite site, Scenario.Charger spec) {
        this.world = world;
        this.site = site;
        this.spec = spec;
        clock = new ModelClock(
                world,
                site,
                spec,
                () -> line != null && line.reachesCharger(),
                () -> outlets.forEach(ModelOutlet::update));
    }

    void install() {
        for (List<Scenario.Stay> stays : spec.stays()) {
            ModelOutlet outlet = new ModelOutlet(world, site, this, new OutletId(id(), outlets.size() + 1));
            outlets.add(outlet);
            outlet.expect(stays.iterator());
        }
        world.agenda().at(spec.installedAt(), this::dial);
    }

    String id() {
        return spec.id();
    }

    Scenario.Charger spec() {
        return spec;
    }

    List<ModelOutlet> outlets() {
        return outlets;
    }

    /** The promise begins once it holds the zero default, and once its site knows of a clock that is off by less than a slot. */
    boolean isCommissioned() {
        long offset = Math.abs(spec.habits().clockOffset());
        return zeroDefault
                && (offset == 0
                        || offset > world.scenario().slot()
                        || site.disk().knowsClockOffset(id()));
    }

    /** A default that has not begun by its clock holds nothing off. */
    boolean awaitsItsDefault() {
        return clock.now() < defaultStart;
    }

    /** Such a plan outlives its transaction and a reboot, and only the zero default ends it. */
    boolean plansAreDefaults() {
        return spec.habits().strategy() == Control.Strategy.DEFAULT_PROFILE;
    }

    ModelClock clock() {
        return clock;
    }

    boolean runs(Scenario.Firmware firmware) {
        return spec.habits().firmware() == firmware && !plansAreDefaults();
    }

    /** It gives cause to be trusted less, until an operator clears it at a time. */
    void makeSuspect(long until) {
        suspect = true;
        world.agenda().at(until, () -> site.request(new Event.TrustSet(id(), Trust.FOLLOWS_PLAN), () -> {}));
    }

    void mustDeserveDistrust() {
        if (!suspect) {
            throw new Breach(Breach.Kind.STALL, site.name(), id() + " has always obeyed, and is no longer trusted");
        }
    }

    void reboot() {
        site.note(id() + " REBOOTS", "");
        cutOff(world.weather().lasting(5 * SECOND, 5 * MINUTE), world.dice().chance(0.5));
        boolean endsTransactions = world.dice().chance(0.5);
        boolean losesPlans = world.dice().chance(0.5);
        outlets.forEach(outlet -> outlet.reboot(endsTransactions, losesPlans));
    }

    void cutOff(long duration, boolean silently) {
        site.note(
                id() + (silently ? " IS SILENT until" : " IS CUT OFF until"),
                Instant.ofEpochMilli(world.now() + duration));
        unreachableUntil = Math.max(unreachableUntil, world.now() + duration);
        if (line != null && silently) {
            line.silence();
        } else if (line != null) {
            line.closeAtCharger();
        }
    }

    Outcome obey(Command command) {
        boolean accepted = true;
        if (command instanceof Command.SetPlan plan) {
            // A profile begins and ends at 0, so each stretch takes two periods. The adapter leaves out the rest.
            List<Stretch> held = plan.byItsClock().stretches().stream()
                    .limit((spec.habits().periods() - 1) / 2)
                    .toList();
            accepted = outlets.get(plan.outlet() - 1)
                    .follow(
                            plan.transactionId(),
                            new ModelPlan(
                                    held,
                                    requireNonNull(plan.fullW()),
                                    !plan.clockAhead().isZero(),
                                    END));
        } else if (command instanceof Command.StartRemotely start) {
            accepted = outlets.get(start.outlet() - 1).begin();
        } else if (command instanceof Command.StopRemotely stop) {
            accepted = outlets.stream().anyMatch(outlet -> outlet.stop(stop.transactionId()));
        } else if (command instanceof Command.ConfirmEnded confirm) {
            accepted = !outlets.get(confirm.outlet() - 1).runs(confirm.transactionId())
                    && world.without() != Safeguard.LOST_TRANSACTION;
        } else if (command instanceof Command.ShowClock) {
            report(outlets.get(0).status());
        } else {
            zeroDefault = true;
            defaultStart = world.without() == Safeguard.EARLY_DEFAULT
                    ? site.clock().toEpochMilli() - 24 * HOUR
                    : Long.MIN_VALUE;
            outlets.forEach(outlet -> outlet.takeDefault(command instanceof Command.Adopt || plansAreDefaults()));
        }
        return accepted ? Outcome.ACCEPTED : Outcome.REFUSED;
    }

    Outcome refuse(Command command) {
        if (command instanceof Command.SetPlan plan && runs(Scenario.Firmware.MICRO_OCPP)) {
            outlets.get(plan.outlet() - 1).takeDefault(true);
        }
        return Outcome.REFUSED;
    }

    Report ready() {
        return new Report.Ready(
                spec.habits().periods(),
                runs(Scenario.Firmware.EVEREST) ? Set.of(Quirk.PLAN_OUTLIVES_TRANSACTION) : Set.of());
    }

    void announce(SessionStart start, Runnable acknowledged) {
        queue(new Message(false, (host, receipt) -> host.begin(start, receipt), () -> {
            site.receipts().started(start);
            acknowledged.run();
        }));
    }

    void report(Report report) {
        if (line != null || !(report instanceof Report.Status)) {
            queue(message(report));
        }
    }

    void disconnected() {
        line = null;
        sending = false;
        unsent.removeIf(Message::isStatus);
        dialSoon();
    }

    private Message message(Report report) {
        Event event = new Event.Reported(id(), report);
        return new Message(
                report instanceof Report.Status,
                (host, receipt) -> host.handle(event, receipt),
                () -> site.receipts().reported(report));
    }

    private void dialSoon() {
        world.agenda().at(Math.max(unreachableUntil, world.now()) + world.dice().spread(SECOND, MINUTE), this::dial);
    }

    private void dial() {
        Host host = site.owner();
        if (host == null || host.isPaused() || !host.lists(id()) || world.now() < unreachableUntil) {
            dialSoon();
            return;
        }
        site.note(id() + " connects", "");
        // Some chargers say how things stand before they replay what they have queued, and some after.
        Consumer<Message> add = world.dice().chance(0.5) ? unsent::addFirst : unsent::addLast;
        outlets.forEach(outlet -> add.accept(message(outlet.status())));
        line = new Line(world, site, host, this);
        line.open();
        sendNext();
    }

    private void queue(Message message) {
        unsent.add(message);
        sendNext();
    }

    private void sendNext() {
        if (line != null && !sending && !unsent.isEmpty()) {
            sending = true;
            line.send(unsent.element().delivery(), () -> {
                sending = false;
                unsent.remove().acknowledged().run();
                sendNext();
            });
        }
    }
}
