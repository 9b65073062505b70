package cpms.server.node;

import cpms.core.agent.Event;
import cpms.core.agent.SiteAgent;
import cpms.core.agent.SiteView;
import cpms.core.effects.Effect;
import cpms.core.effects.Fact;
import cpms.core.time.Timekeeper;
import cpms.db.sites.SiteJournal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One agent's life, from its memory to its first failure. It carries out effects in order, and sends nothing until
 * all that was stored before has been committed. The agent does not wait for that: it goes on with the next event.
 */
final class AgentRun {
    private final String site;
    private final SiteAgent agent;
    private final SiteJournal journal;
    private final Wires wires;
    private final Watchers watchers;
    private final Timekeeper time;
    private final Pace pace;
    private final Consumer<Event> inbox;
    private final Duration steppedAtStart;
    private final Duration tolerance;
    private boolean hasStepped;
    private CompletableFuture<Void> done = CompletableFuture.allOf();
    private Timekeeper.Alarm alarm = () -> {};

    /**
     * The inbox takes the events that follow from this run's own effects.
     *
     * @param steppedAtStart how much of {@link Timekeeper#stepped} the agent's memory allows for
     */
    AgentRun(
            String site,
            SiteAgent agent,
            SiteJournal journal,
            Wires wires,
            Watchers watchers,
            Timekeeper time,
            Duration steppedAtStart,
            Pace pace,
            Consumer<Event> inbox) {
        this.site = site;
        this.agent = agent;
        this.journal = journal;
        this.wires = wires;
        this.watchers = watchers;
        this.time = time;
        this.steppedAtStart = steppedAtStart;
        tolerance = agent.clockTolerance();
        this.pace = pace;
        this.inbox = inbox;
    }

    SiteJournal journal() {
        return journal;
    }

    SiteView view() {
        return agent.view(time.now());
    }

    /** Hands over a view in line with the effects, once all that it shows is committed. A reader that fails holds up none. */
    CompletableFuture<Void> committedView(Consumer<SiteView> reader) {
        SiteView view = view();
        CompletableFuture<Void> before = done;
        CompletableFuture<Void> shown = before.thenRun(() -> reader.accept(view));
        done = shown.exceptionallyCompose(failure -> before);
        return shown;
    }

    /** Completes once this event's effects, and all before them, have been carried out. After a failure none is. */
    CompletableFuture<Void> handle(Event event) {
        try {
            Instant now = time.now();
            if (endsForStep()) {
                return done;
            }
            List<Effect> effects = agent.handle(event, now);
            if (event instanceof Event.Woken) {
                pace.replanned(now, time.now());
            }
            done = carryOut(effects);
        } catch (RuntimeException e) {
            done = CompletableFuture.failedFuture(e);
        }
        return done;
    }

    /** Puts a write that is not the agent's in line with its effects: what follows it comes before any later send. */
    CompletableFuture<Void> after(CompletableFuture<Void> write, Runnable then) {
        done = CompletableFuture.allOf(done, write).thenRun(then);
        return done;
    }

    CompletableFuture<Instant> timeFor(String charger) {
        Instant given = agent.timeFor(charger, time.now());
        return endsForStep() ? done.thenApply(never -> given) : CompletableFuture.completedFuture(given);
    }

    boolean hasClockJumped() {
        return time.stepped().minus(steppedAtStart).abs().compareTo(tolerance) > 0;
    }

    void stop() {
        alarm.cancel();
    }

    /** If the clock has jumped, the agent stores what follows from that, and then the run fails. */
    private boolean endsForStep() {
        if (!hasStepped && hasClockJumped()) {
            Duration by = time.stepped().minus(steppedAtStart);
            hasStepped = true;
            done = carryOut(agent.clockStepped(by, time.now().minus(by)))
                    .thenCompose(stored -> CompletableFuture.failedFuture(new ClockSteppedException(by)));
        }
        return hasStepped;
    }

    private CompletableFuture<Void> carryOut(List<Effect> effects) {
        List<Fact> facts = new ArrayList<>();
        List<Runnable> sends = new ArrayList<>();
        for (Effect effect : effects) {
            if (effect instanceof Effect.Store store) {
                facts.add(store.fact());
                if (store.fact() instanceof Fact.Alerted alerted) {
                    sends.add(() -> AlertLog.write(site, alerted.alert()));
                }
            } else if (effect instanceof Effect.Instruct instruct) {
                sends.add(() -> instruct(instruct));
            } else if (effect instanceof Effect.Tell tell) {
                sends.add(() -> wires.tell(site, tell.neighbour(), tell.message()));
            } else if (effect instanceof Effect.WakeAt wake) {
                alarm.cancel();
                alarm = time.at(pace.wakeAt(wake.time()), () -> inbox.accept(new Event.Woken()));
            }
        }
        CompletableFuture<Void> stored = facts.isEmpty() ? done : CompletableFuture.allOf(done, journal.append(facts));
        return stored.thenRun(() -> {
            sends.forEach(Runnable::run);
            watchers.committed(facts);
        });
    }

    private void instruct(Effect.Instruct instruct) {
        var unused = wires.instruct(instruct.charger(), instruct.command())
                .thenAccept(outcome -> inbox.accept(new Event.Answered(instruct.ticket(), outcome)));
    }
}
