package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.agent.Event;
import cpms.core.agent.SiteAgent;
import cpms.core.agent.SiteView;
import cpms.core.chargers.Outcome;
import cpms.core.effects.Effect;
import cpms.core.effects.Fact;
import cpms.core.peers.PeerMessage;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.GroupSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One agent's life in one process. It gives no more than {@link Effect} asks: effects are carried out in order and one
 * at a time, while the agent runs ahead of them, and the process may die or pause between any two.
 */
final class Host {
    /** How long a former owner that has nothing to write takes to notice that it is one. */
    private static final long LEASE_CHECK = 5 * SECOND;

    /** How long a loan waits to be stored without {@link Safeguard#LOAN_STORED}. */
    private static final long WRITE_BEHIND = 2 * MINUTE;

    /** An effect, or the host's own work that waits its turn among them. Its weight draws faults to it. */
    private record Step(boolean writes, double weight, Runnable work) {}

    private final World world;
    private final ModelSite site;
    private final Network network;
    private final GroupSettings group;
    private final Set<String> dropped;
    private final SiteAgent agent;
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Queue<Step> steps = new ArrayDeque<>();
    private final Queue<Runnable> backlog = new ArrayDeque<>();
    private boolean dead;
    private boolean paused;
    private boolean busy;
    private boolean mayClaim;
    private long alarms;

    Host(World world, ModelSite site, Network network, GroupSettings group, Set<String> dropped, SiteAgent agent) {
        this.dropped = dropped;
        this.world = world;
        this.site = site;
        this.network = network;
        this.group = group;
        this.agent = agent;
    }

    /** The settings that it started with. */
    GroupSettings group() {
        return group;
    }

    SiteView view() {
        return agent.view(site.clock());
    }

    boolean lists(String charger) {
        return !dropped.contains(charger);
    }

    Instant timeFor(String charger) {
        return agent.timeFor(charger, site.clock());
    }

    boolean isIdle() {
        return !paused && !busy && steps.isEmpty();
    }

    /** The process tries until these facts are stored, so no fault comes between them. */
    void clockStepped(Duration by) {
        agent.clockStepped(by, site.clock()).forEach(effect -> commit(((Effect.Store) effect).fact()));
    }

    boolean isPaused() {
        return paused;
    }

    /** The way in for everything from outside the process. */
    void whenAwake(Runnable work) {
        if (paused) {
            backlog.add(work);
        } else if (!dead) {
            work.run();
        }
    }

    void post(Event event) {
        whenAwake(() -> handle(event));
    }

    void handle(Event event) {
        decide(event);
        carryOn();
    }

    /** Acknowledges the event once all that it stored is committed. */
    void handle(Event event, Runnable acknowledge) {
        decide(event);
        steps.add(new Step(false, 1, acknowledge));
        carryOn();
    }

    void begin(SessionStart start, Runnable acknowledge) {
        steps.add(new Step(true, 10, () -> handle(new Event.Started(site.disk().open(start)), acknowledge)));
        carryOn();
    }

    /** A charger's new connection takes the place of its old one. */
    void accept(String charger, Line line) {
        Line old = lines.put(charger, line);
        if (old != null) {
            old.closeAtSite();
        }
    }

    private void decide(Event event) {
        if (dead) {
            return;
        }
        mayClaim |= event instanceof Event.Woken
                || (event instanceof Event.Heard heard && heard.message() instanceof PeerMessage.Presence);

        for (Effect effect : ask(event)) {
            if (effect instanceof Effect.Store store) {
                store(store.fact());
            } else if (effect instanceof Effect.Tell tell) {
                steps.add(new Step(false, 1, () -> network.send(site.name(), group, tell.neighbour(), tell.message())));
            } else if (effect instanceof Effect.Instruct instruct) {
                steps.add(new Step(false, 20, () -> instruct(instruct)));
            } else if (effect instanceof Effect.WakeAt wake) {
                setAlarm(wake.time());
            }
        }
    }

    private void store(Fact fact) {
        Step step = new Step(true, weight(fact), () -> commit(fact));
        if (world.without() == Safeguard.LOAN_STORED && fact instanceof Fact.Lent) {
            world.agenda()
                    .after(
                            WRITE_BEHIND,
                            () -> whenAwake(() -> {
                                steps.add(step);
                                carryOn();
                            }));
        } else {
            steps.add(step);
        }
    }

    private List<Effect> ask(Event event) {
        try {
            return agent.handle(event, site.clock());
        } catch (RuntimeException e) {
            String place = e.getStackTrace().length == 0 ? "" : " in " + e.getStackTrace()[0];
            throw new Breach(
                    Breach.Kind.ERROR, site.name(), "the agent of site " + site.name() + " threw " + e + place);
        }
    }

    /** Most effects are meter readings, and a crash among those shows little. */
    private static double weight(Fact fact) {
        if (fact instanceof Fact.Lent || fact instanceof Fact.GroupLimit || fact instanceof Fact.SiteLimit) {
            return 50;
        }
        return fact instanceof Fact.OutletState || fact instanceof Fact.ChargerState ? 5 : 0.2;
    }

    private void setAlarm(Instant time) {
        long alarm = ++alarms;
        world.agenda().at(site.trueTime(time), () -> {
            if (alarm == alarms) {
                post(new Event.Woken());
            }
        });
    }

    private void carryOn() {
        while (!busy && !paused && !dead && !steps.isEmpty()) {
            Step step = steps.element();
            if (world.weather().strikes(Fault.CRASH, step.weight())) {
                die("CRASHES", world.weather().lasting(200, 2 * HOUR));
            } else if (world.weather().strikes(Fault.PAUSE, step.weight())) {
                pause();
            } else if (step.writes() && world.weather().strikes(Fault.COMMIT_SLOW, step.weight())) {
                awaitCommit();
            } else {
                take(steps.remove());
            }
        }
        if (mayClaim && steps.isEmpty() && !busy && equals(site.owner())) {
            mayClaim = false;
            site.takeClaims(this);
        }
    }

    private void take(Step step) {
        if (step.writes() && isFencedOff()) {
            die("the former owner is fenced off", 0);
        } else if (step.writes() && world.weather().strikes(Fault.COMMIT_FAILED, step.weight())) {
            die("DATABASE FAILS", world.weather().lasting(SECOND, HOUR));
        } else {
            busy = true;
            step.work().run();
            busy = false;
            if (step.writes() && world.weather().strikes(Fault.COMMIT_UNCONFIRMED, step.weight())) {
                die("DATABASE FAILS after that commit", world.weather().lasting(SECOND, MINUTE));
            }
        }
    }

    private boolean isFencedOff() {
        return !equals(site.owner()) && world.without() != Safeguard.FENCING;
    }

    private void commit(Fact fact) {
        if (weight(fact) > 1) {
            site.note("stores", fact);
        }
        site.commit(fact);
    }

    private void instruct(Effect.Instruct instruct) {
        Consumer<Outcome> answer = outcome -> {
            site.note(instruct.charger() + " answers", outcome);
            boolean forgets = outcome == Outcome.UNKNOWN && world.without() == Safeguard.UNANSWERED;
            handle(new Event.Answered(instruct.ticket(), forgets ? Outcome.REFUSED : outcome));
        };
        Line line = lines.get(instruct.charger());
        if (line == null) {
            answer.accept(Outcome.REFUSED);
        } else {
            line.call(instruct.command(), answer);
        }
    }

    private void awaitCommit() {
        busy = true;
        world.agenda()
                .after(
                        world.weather().lasting(5, 20 * SECOND),
                        () -> whenAwake(() -> {
                            busy = false;
                            carryOn();
                        }));
    }

    private void pause() {
        site.note("PAUSES", "");
        paused = true;
        site.paused(this);
        lines.values().forEach(Line::suspect);
        world.agenda().after(world.weather().lasting(SECOND, 5 * MINUTE), this::wake);
    }

    private void wake() {
        site.note(equals(site.owner()) ? "wakes" : "the former owner wakes", "");
        paused = false;
        if (!equals(site.owner())) {
            long end =
                    isFencedOff() ? world.now() + LEASE_CHECK : world.weather().stormEnd();
            world.agenda().at(end, () -> whenAwake(() -> die("the former owner stops", 0)));
        }
        carryOn();
        while (!paused && !dead && !backlog.isEmpty()) {
            backlog.remove().run();
        }
    }

    void die(String how, long downtime) {
        if (dead) {
            return;
        }
        site.note(how, "");
        dead = true;
        paused = false;
        lines.values().forEach(Line::closeAtSite);
        site.ended(this, downtime);
    }
}
