package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.agent.Event;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Report;
import cpms.core.time.Stretch;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * One connection between a charger and a host. Each way carries one call at a time and keeps its order, and each end
 * learns late that the other has gone.
 */
final class Line {
    private static final long CALL_TIMEOUT = 30 * SECOND;
    private static final long LONGEST_SILENCE = 3 * MINUTE;

    private static final class Call {
        final Command command;
        final Consumer<Outcome> answer;

        Call(Command command, Consumer<Outcome> answer) {
            this.command = command;
            this.answer = answer;
        }
    }

    private final World world;
    private final ModelSite site;
    private final Host host;
    private final ModelCharger charger;
    private final Queue<Call> calls = new ArrayDeque<>();
    private boolean openAtSite = true;
    private boolean openAtCharger = true;
    private boolean ready;
    private boolean silent;
    private long lastArrival;

    Line(World world, ModelSite site, Host host, ModelCharger charger) {
        this.world = world;
        this.site = site;
        this.host = host;
        this.charger = charger;
    }

    void open() {
        host.accept(charger.id(), this);
        atSite(world.dice().spread(50, 3 * SECOND), () -> {
            ready = true;
            host.handle(new Event.Reported(charger.id(), charger.ready()));
        });
    }

    /** Carries a charger's message to the host, and the receipt back. */
    void send(BiConsumer<Host, Runnable> delivery, Runnable acknowledged) {
        if (!silent) {
            atSite(
                    world.latency(),
                    () -> delivery.accept(host, () -> {
                        if (world.weather().strikes(Fault.RECEIPT_LOST)) {
                            silence();
                        } else if (reachesCharger()) {
                            acknowledged.run();
                        }
                    }));
        }
    }

    void call(Command command, Consumer<Outcome> answer) {
        if (!ready || !openAtSite) {
            answer.accept(Outcome.REFUSED);
            return;
        }
        calls.add(new Call(command, answer));
        if (calls.size() == 1) {
            transmit(calls.element());
        }
    }

    /** Nothing gets through any more, and neither end is told. */
    void silence() {
        silent = true;
        suspect();
        atSite(LONGEST_SILENCE, this::closeAtSite);
    }

    /** The charger gives up on a line that stays dumb. */
    void suspect() {
        world.agenda().after(world.dice().spread(5 * SECOND, LONGEST_SILENCE), () -> {
            if (silent || host.isPaused()) {
                closeAtCharger();
            }
        });
    }

    void closeAtCharger() {
        if (openAtCharger) {
            openAtCharger = false;
            charger.disconnected();
            if (!silent) {
                atSite(world.latency(), this::closeAtSite);
            }
        }
    }

    /** A command that is already on its way may still arrive. */
    void closeAtSite() {
        if (openAtSite) {
            openAtSite = false;
            Outcome outcome = Outcome.UNKNOWN;
            for (Call call = calls.poll(); call != null; call = calls.poll()) {
                Consumer<Outcome> answer = call.answer;
                Outcome told = outcome;
                host.whenAwake(() -> answer.accept(told));
                outcome = Outcome.REFUSED;
            }
            host.post(new Event.Reported(charger.id(), new Report.Offline()));
            if (!silent) {
                world.agenda().after(world.dice().spread(1, 5 * SECOND), this::closeAtCharger);
            }
        }
    }

    private void transmit(Call call) {
        Command command = asSent(call.command);
        site.note("tells " + charger.id(), call.command);
        atSite(CALL_TIMEOUT, () -> finish(call, Outcome.UNKNOWN));
        if (world.weather().strikes(Fault.COMMAND_LOST)) {
            return;
        }
        lastArrival = Math.max(lastArrival, world.now() + delay(Fault.COMMAND_DELAYED));
        world.agenda().at(lastArrival, () -> {
            if (reachesCharger()) {
                Outcome outcome = world.weather().strikes(Fault.COMMAND_REFUSED)
                        ? charger.refuse(command)
                        : charger.obey(command);
                if (!world.weather().strikes(Fault.ANSWER_LOST)) {
                    atSite(delay(Fault.ANSWER_DELAYED), () -> finish(call, outcome));
                }
            }
        });
    }

    /** The adapter dates a stretch that has begun back, so that it is on at once by a slow clock too. */
    private Command asSent(Command command) {
        if (command instanceof Command.SetPlan plan) {
            Instant now = site.clock();
            List<Stretch> stretches = plan.stretches().stream()
                    .map(stretch ->
                            stretch.contains(now) ? new Stretch(now.minus(plan.backdating()), stretch.end()) : stretch)
                    .toList();
            return new Command.SetPlan(
                    plan.outlet(),
                    plan.transactionId(),
                    plan.startedAt(),
                    stretches,
                    plan.fullW(),
                    plan.clockAhead(),
                    plan.backdating());
        }
        return command;
    }

    private void finish(Call call, Outcome outcome) {
        if (call.equals(calls.peek())) {
            calls.remove();
            if (!calls.isEmpty()) {
                transmit(calls.element());
            }
            call.answer.accept(outcome);
        }
    }

    private long delay(Fault fault) {
        return world.weather().strikes(fault) ? world.weather().lasting(100, 2 * CALL_TIMEOUT) : world.latency();
    }

    boolean reachesCharger() {
        return openAtCharger && !silent;
    }

    private void atSite(long delay, Runnable work) {
        world.agenda()
                .after(
                        delay,
                        () -> host.whenAwake(() -> {
                            if (openAtSite) {
                                work.run();
                            }
                        }));
    }
}
