package cpms.server.registry;

import cpms.core.time.Timekeeper;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.RefusedException;
import cpms.server.logins.Brake;
import cpms.server.logins.Digest;
import cpms.server.logins.PasswordHash;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * Checks chargers' passwords, off the event loops. Ids that are unknown or keep failing have a thread of their own, so that
 * no flood of them holds up the rest.
 */
public final class Porter {
    private static final int MAX_WAITING = 20_000;
    private static final int MAX_SUSPECTS_WAITING = 2000;

    private record Verdict(boolean proved, Duration delay) {}

    private final Directory directory;
    private final Strangers strangers;
    private final BiConsumer<Listing, PasswordHash> onNewPassword;
    private final Executor usual = pool("logins", Runtime.getRuntime().availableProcessors(), MAX_WAITING);
    private final Executor suspects = pool("failed-logins", 1, MAX_SUSPECTS_WAITING);

    /** Apart, so that made-up ids cannot push out what is remembered of a real one. */
    private final Brake knownIds;

    private final Brake unknownIds;

    /** The callback hears when a charger shows a password that is not its oldest. It must not block. */
    public Porter(
            Directory directory,
            Strangers strangers,
            Timekeeper time,
            BiConsumer<Listing, PasswordHash> onNewPassword) {
        this.directory = directory;
        this.strangers = strangers;
        this.onNewPassword = onNewPassword;
        knownIds = new Brake(time);
        unknownIds = new Brake(time);
    }

    /** Does not block. */
    public CompletableFuture<Boolean> proves(Knock knock) {
        Listing listing = directory.find(knock.id()).orElse(null);
        boolean known = listing != null;
        if (!known) {
            strangers.note(knock);
        }
        String certified = knock.origin().certifiedName();
        if (certified != null) {
            return CompletableFuture.completedFuture(
                    listing != null && listing.certificateName().equals(certified));
        }
        if (listing != null && listing.entry().login().isOpen()) {
            return CompletableFuture.completedFuture(true);
        }
        try {
            return CompletableFuture.supplyAsync(
                            () -> check(knock), known && !knownIds.isOn(knock.id()) ? usual : suspects)
                    .thenCompose(Porter::afterDelay);
        } catch (RejectedExecutionException e) {
            return CompletableFuture.failedFuture(
                    new RefusedException(503, "too many logins are waiting; try again shortly"));
        }
    }

    private Verdict check(Knock knock) {
        if (!knock.isWaiting()) {
            throw new CompletionException(new RefusedException(503, "its socket closed while its login was waiting"));
        }
        List<Digest> readings = PasswordHash.readings(knock.password(), knock.version());
        // Some clients send their password only when they have been asked for it, so this is no failure.
        if (readings.isEmpty()) {
            return new Verdict(false, Duration.ZERO);
        }
        Listing listing = directory.find(knock.id()).orElse(null);
        if (listing == null) {
            return new Verdict(false, unknownIds.afterFailure(knock.id(), readings.get(0)));
        }
        for (Digest reading : readings) {
            for (PasswordHash password : listing.passwords()) {
                if (password.matches(reading)) {
                    if (!password.equals(listing.passwords().get(0))) {
                        onNewPassword.accept(listing, password);
                    }
                    return new Verdict(true, knownIds.afterSuccess(knock.id()));
                }
            }
        }
        return new Verdict(false, knownIds.afterFailure(knock.id(), readings.get(0)));
    }

    private static CompletableFuture<Boolean> afterDelay(Verdict verdict) {
        return verdict.delay.isZero()
                ? CompletableFuture.completedFuture(verdict.proved)
                : new CompletableFuture<Boolean>()
                        .completeOnTimeout(verdict.proved, verdict.delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Its threads end when they are idle, so it needs no closing. */
    private static Executor pool(String name, int threads, int waiting) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads,
                threads,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(waiting),
                new DefaultThreadFactory(name, true));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
