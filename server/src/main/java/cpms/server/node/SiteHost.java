package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.Event;
import cpms.core.agent.SiteAgent;
import cpms.core.agent.SiteView;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Timekeeper;
import cpms.db.Database;
import cpms.db.DiskSpace;
import cpms.db.chargers.CallLog;
import cpms.db.chargers.OperationLog;
import cpms.db.ownership.Lease;
import cpms.db.sites.History;
import cpms.ocpp.inbound.TagInfo;
import cpms.server.registry.Inventory;
import cpms.server.tags.TagBook;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hosts one site's agent on one thread. An agent runs ahead of its database, so when a write fails the agent is thrown
 * away, and a new one is started from what was really stored. There is an agent only while this process owns the site.
 */
public final class SiteHost {
    private static final Logger LOG = LoggerFactory.getLogger(SiteHost.class);
    private static final Executor LOADER = task -> {
        Thread loader = new Thread(task, "site-loader");
        loader.setDaemon(true);
        loader.start();
    };

    private final Inventory inventory;
    private final GroupSettings group;
    private final Rules rules;
    private final Database database;
    private final TagBook tags;
    private final Wires wires;
    private final Timekeeper time;
    private final Pace pace;
    private final Executor thread;
    private final Watchers watchers = new Watchers();
    private final Restarts restarts;
    private volatile @Nullable AgentRun run;
    private volatile boolean isDiskLow;
    private volatile boolean closed;
    private volatile boolean standby;

    /** The latest lease, which may have been lost. Null until the first. */
    private volatile @Nullable Lease lease;

    /** Tells the current run's own events from those of an earlier one. Only the site's thread touches it. */
    private long generation;

    /** How much of {@link Timekeeper#stepped} the stored state allows for. A step while the site is down waits for its next run. */
    private Duration stepped;

    SiteHost(
            Inventory inventory,
            GroupSettings group,
            Rules rules,
            Database database,
            TagBook tags,
            Wires wires,
            Timekeeper time,
            Pace pace,
            Executor thread) {
        this.inventory = inventory;
        this.group = group;
        this.rules = rules;
        this.database = database;
        this.tags = tags;
        this.wires = wires;
        this.time = time;
        stepped = time.stepped();
        this.pace = pace;
        this.thread = thread;
        restarts = new Restarts(name());
    }

    /** With the chargers that have been added, as of the last time that this process ran the site. */
    public SiteSettings settings() {
        return inventory.settings();
    }

    Inventory inventory() {
        return inventory;
    }

    public boolean isServing() {
        return run != null && isOwned();
    }

    /** Whether another process runs the site. */
    public boolean isStandby() {
        return standby;
    }

    /** Why it is not running, while it is not and no other process runs it. */
    public Outage outage() {
        return database.diskSpace().filter(DiskSpace::isFull).isPresent() ? Outage.DISK_FULL : restarts.outage();
    }

    /** Has the agent open or close its alert, if the disk has run low or has room again. */
    void noteDisk(DiskSpace space) {
        if (space.isLow(isDiskLow) != isDiskLow) {
            isDiskLow = space.isLow(isDiskLow);
            post(new Event.DiskChanged(isDiskLow));
        }
    }

    /** Hands the agent an event. Completes once all that it stored is committed, or fails with {@link SiteDownException}. */
    public CompletableFuture<Void> submit(Event event) {
        return withRun(current -> current.handle(event));
    }

    /** A view only reads, so its failure leaves the site running. */
    public CompletableFuture<SiteView> view() {
        return onThread(() -> CompletableFuture.completedFuture(readable().view()));
    }

    /** Hands over a view once all that it shows is committed, in line with what the {@link #watchers} are told. */
    public CompletableFuture<Void> committedView(Consumer<SiteView> reader) {
        return onThread(() -> readable().committedView(reader));
    }

    public Watchers watchers() {
        return watchers;
    }

    /** Stores an alert that the agent could not raise itself. */
    public CompletableFuture<Void> store(Alert alert) {
        List<Fact> facts = List.of(new Fact.Alerted(alert));
        return withRun(current -> current.journal().append(facts).thenRun(() -> watchers.committed(facts)));
    }

    public CompletableFuture<Void> reported(History.StoredAlert alert) {
        return withRun(current -> current.journal().reported(alert));
    }

    /** Hands the agent an event that nobody waits for. It is dropped if the site is down. */
    void post(Event event) {
        var unused = submit(event);
    }

    void tagsChanged() {
        var unused = withRun(current -> current.handle(new Event.TagsSet(tags.tags())));
    }

    public TagInfo judge(@Nullable String tag) {
        return TagInfo.of(tag, tags.tags(), settings().access(), time.now());
    }

    /** The latest, for a site that has had one, as any has that gave a view or let a charger in. */
    Lease lease() {
        return requireNonNull(lease);
    }

    CallLog calls() {
        return database.calls(lease());
    }

    public OperationLog operations() {
        return database.operations(lease());
    }

    /** Runs the site under a lease. If its first start fails, so does the future, and it goes on trying. */
    CompletableFuture<Void> runUnder(Lease granted) {
        return onThread(() -> {
            if (!granted.equals(lease)) {
                if (lease != null || standby) {
                    LOG.info("This process now runs site {}", name());
                }
                withdraw();
                lease = granted;
                standby = false;
                return start(granted);
            }
            return CompletableFuture.allOf();
        });
    }

    /** This process has no lease on the site: another has it, or the database cannot say. */
    CompletableFuture<Void> leave(boolean toAnother) {
        return onThread(() -> {
            if (toAnother && !standby) {
                LOG.info("Another process runs site {}, and this one stands by", name());
            }
            standby = toAnother;
            stepped = toAnother ? time.stepped() : stepped;
            withdraw();
            return CompletableFuture.allOf();
        });
    }

    /** Completes once the agent has handled its last event. */
    CompletableFuture<Void> close() {
        closed = true;
        return onThread(() -> {
            stopRun();
            return CompletableFuture.allOf();
        });
    }

    /** Runs work on the site's thread. If the work fails, the site starts again from its database. */
    <T> CompletableFuture<T> withRun(Function<AgentRun, CompletableFuture<T>> work) {
        return onThread(() -> {
            AgentRun current = current();
            return CompletableFuture.completedFuture(current).thenCompose(work).exceptionally(cause -> {
                var unused = onThread(() -> fail(current, cause));
                throw down();
            });
        });
    }

    /** By a clock that has jumped, the agent would show its plans at the wrong times. */
    private AgentRun readable() {
        AgentRun current = current();
        if (current.hasClockJumped()) {
            post(new Event.Woken());
            throw down();
        }
        return current;
    }

    private AgentRun current() {
        AgentRun current = run;
        if (current == null || !isOwned()) {
            throw down();
        }
        return current;
    }

    private CompletableFuture<Void> fail(AgentRun failed, Throwable cause) {
        if (run == failed) {
            if (cause.getCause() instanceof ClockSteppedException step) {
                stepped = stepped.plus(step.by());
            }
            Duration pause = restarts.failed(cause, time.now());
            withdraw();
            recoverAfter(pause, requireNonNull(lease));
        }
        return CompletableFuture.allOf();
    }

    /** Rebuilds the agent from the database. Sites share threads, so it waits for the database on one of its own. */
    private CompletableFuture<Void> start(Lease under) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            tags.refresh();
                            return database.chargers().addedTo(name());
                        },
                        LOADER)
                .thenApplyAsync(added -> isWanted(under) ? inventory.load(added) : List.<String>of(), thread)
                .thenComposeAsync(
                        takenOver -> {
                            Memory memory = recall();
                            return CompletableFuture.runAsync(() -> begin(under, memory, takenOver), thread);
                        },
                        LOADER)
                .whenCompleteAsync(
                        (started, failure) -> {
                            if (failure != null && isWanted(under)) {
                                recoverAfter(restarts.failed(failure, time.now()), under);
                            }
                        },
                        thread);
    }

    private Memory recall() {
        return database.recall(
                name(), inventory.withUnlisted(database.chargers().countedBy(name())));
    }

    private void begin(Lease under, Memory memory, List<String> takenOver) {
        if (!isWanted(under)) {
            return;
        }
        SiteAgent agent = new SiteAgent(
                settings(),
                group,
                rules,
                memory,
                time.now().minus(time.stepped().minus(stepped)).truncatedTo(ChronoUnit.MILLIS));
        long born = ++generation;
        AgentRun fresh =
                new AgentRun(name(), agent, database.journal(under), wires, watchers, time, stepped, pace, event -> {
                    var unused =
                            withRun(current -> born == generation ? current.handle(event) : CompletableFuture.allOf());
                });
        // If one of these fails, so does the next write.
        for (String charger : takenOver) {
            var unused = fresh.journal().removeCharger(charger);
        }
        for (Event known : List.of(new Event.TagsSet(tags.tags()), new Event.DiskChanged(isDiskLow))) {
            var unused = fresh.handle(known);
        }
        run = fresh;
        restarts.started(time.now());
        post(new Event.Woken());
    }

    /** A lease that has been lost ends the tries, and the next one begins its own. */
    private boolean isWanted(Lease under) {
        return !closed && run == null && under.equals(lease) && under.isHeld();
    }

    private void recoverAfter(Duration pause, Lease under) {
        time.after(pause, () -> {
            var unused = onThread(() -> recover(under));
        });
    }

    private CompletableFuture<Void> recover(Lease under) {
        if (!isWanted(under)) {
            return CompletableFuture.allOf();
        } else if (!database.isUp()) {
            recoverAfter(Restarts.SHORTEST_PAUSE, under);
            return CompletableFuture.allOf();
        }
        return start(under).thenRun(() -> {
            if (isServing()) {
                LOG.info("Site {} is running again", name());
                wires.recovered(settings());
            }
        });
    }

    private String name() {
        return settings().name();
    }

    private boolean isOwned() {
        Lease latest = lease;
        return latest != null && latest.isHeld();
    }

    private SiteDownException down() {
        return new SiteDownException(name(), standby, restarts.outage());
    }

    private void withdraw() {
        if (run != null) {
            stopRun();
            wires.down(settings());
        }
    }

    private void stopRun() {
        AgentRun current = run;
        run = null;
        if (current != null) {
            current.stop();
        }
    }

    /** Runs work on the site's thread, and holds time until its result is there and has been acted on. */
    private <T> CompletableFuture<T> onThread(Supplier<CompletableFuture<T>> work) {
        Timekeeper.Hold hold = time.hold();
        CompletableFuture<T> result = new CompletableFuture<>();
        var unused = CompletableFuture.allOf()
                .thenComposeAsync(nothing -> work.get(), thread)
                .whenComplete((value, failure) -> {
                    if (failure == null) {
                        result.complete(value);
                    } else {
                        boolean stopped = failure.getCause() instanceof RejectedExecutionException;
                        result.completeExceptionally(stopped ? down() : failure);
                    }
                    hold.release();
                });
        return result;
    }
}
