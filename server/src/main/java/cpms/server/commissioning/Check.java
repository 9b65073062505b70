package cpms.server.commissioning;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.agent.Event;
import cpms.core.chargers.OutletId;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.core.time.Timekeeper;
import cpms.server.node.SiteHost;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One check of one outlet: on, off, and on again if the car was on to begin with. It goes through the site's agent, which
 * forgets each order at its deadline, so a check that dies leaves nothing behind. It holds no thread.
 */
public final class Check {

    private static final Duration LOOK_INTERVAL = Duration.ofMillis(100);
    private static final Duration READING_INTERVAL = Duration.ofSeconds(1);

    private final SiteHost site;
    private final ChargerSettings charger;
    private final OutletId outlet;
    private final Timekeeper time;
    private final Duration patience;
    private final Supplier<CompletableFuture<?>> askForReading;

    // Each step begins when the one before has completed, so they need no lock.
    private CompletableFuture<?> asking = completedFuture(null);
    private Instant nextReading = Instant.MIN;
    private long sessionId;

    /** The patience is for each switch. */
    public Check(
            SiteHost site,
            ChargerSettings charger,
            Session session,
            Timekeeper time,
            Duration patience,
            Supplier<CompletableFuture<?>> askForReading) {
        this.charger = charger;
        this.site = site;
        this.time = time;
        this.patience = patience;
        this.askForReading = askForReading;
        outlet = session.outlet();
        sessionId = session.id();
    }

    /** Fails only if the site goes down. */
    public CompletableFuture<Finding> run(Duration siteSettle) {
        Advice advice = new Advice(charger, Collections.max(List.of(charger.settle(), siteSettle)));
        return look().thenCompose(first -> switchTo(true)
                        .thenCompose(on -> on.worked()
                                ? offAndBack(
                                        advice, first.filter(Sight::seemsOn).isPresent() ? null : on)
                                : completedFuture(advice.onFailure(true, on.end(), null, null))))
                .thenCompose(finding -> site.submit(new Event.Forced(sessionId, false, time.now()))
                        .thenApply(lifted -> finding));
    }

    /** With no timed switch to on as yet, one follows. */
    private CompletableFuture<Finding> offAndBack(Advice advice, Switching.@Nullable Result timedOn) {
        return switchTo(false).thenCompose(off -> {
            if (!off.worked()) {
                return completedFuture(
                        advice.onFailure(false, off.end(), timedOn == null ? null : timedOn.took(), null));
            }
            return (timedOn == null ? switchTo(true) : completedFuture(timedOn))
                    .thenApply(on -> on.worked()
                            ? advice.onSuccess(on, off)
                            : advice.onFailure(true, on.end(), null, off.took()));
        });
    }

    private CompletableFuture<Switching.Result> switchTo(boolean on) {
        CompletableFuture<Switching.Result> result = new CompletableFuture<>();
        then(look(), result, first -> {
            Instant deadline = first.at().plus(patience);
            // The order outlasts the deadline, so that the last look still sees its effect.
            Event order = new Event.Forced(sessionId, on, deadline.plus(Switching.STATUS_WAIT));
            boolean usesStops = charger.control().strategy() == Control.Strategy.START_STOP;
            watch(site.submit(order), new Switching(on, usesStops, first, deadline), result);
        });
        return result;
    }

    private void watch(CompletableFuture<?> after, Switching switching, CompletableFuture<Switching.Result> result) {
        then(after.thenCompose(done -> look()), result, sight -> {
            if (asking.isDone() && !sight.at().isBefore(nextReading)) {
                nextReading = sight.at().plus(READING_INTERVAL);
                asking = askForReading.get();
            }
            switching.see(sight).ifPresentOrElse(result::complete, () -> watch(pause(), switching, result));
        });
    }

    /** Takes the next step, unless the site or the charger has gone. */
    private void then(
            CompletableFuture<Optional<Sight>> look, CompletableFuture<Switching.Result> result, Consumer<Sight> step) {
        var unused = look.thenAccept(seen -> {
                    // Under start-stop, each turn is a session of its own.
                    sessionId = seen.map(Sight::sessionId).orElse(sessionId);
                    seen.ifPresentOrElse(
                            step, () -> result.complete(Switching.Result.failed(Switching.End.INTERRUPTED)));
                })
                .exceptionally(failure -> {
                    result.completeExceptionally(failure);
                    return null;
                });
    }

    private CompletableFuture<Optional<Sight>> look() {
        return site.view().thenApply(view -> Sight.of(view, outlet, time.now()));
    }

    private CompletableFuture<Void> pause() {
        CompletableFuture<Void> over = new CompletableFuture<>();
        time.after(LOOK_INTERVAL, () -> over.complete(null));
        return over;
    }
}
