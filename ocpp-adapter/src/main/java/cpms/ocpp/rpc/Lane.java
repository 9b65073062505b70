package cpms.ocpp.rpc;

import cpms.core.time.Timekeeper;
import io.netty.channel.EventLoop;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one thread on which a connection's work runs. Every task holds sped-up time from when it is handed over until it
 * has run.
 *
 * <p>The futures of this package complete in a task of their own on the lane. Code that runs on the lane has therefore
 * always attached its continuations first, and they too run on the lane and under a hold. It needs no locks, and no
 * holds of its own.
 */
public final class Lane implements Executor {
    private static final Logger LOG = LoggerFactory.getLogger(Lane.class);

    private final EventLoop loop;
    private final Timekeeper time;

    Lane(EventLoop loop, Timekeeper time) {
        this.loop = loop;
        this.time = time;
    }

    public Instant now() {
        return time.now();
    }

    /** Runs a task on the lane, after those before it. Any thread may call this. */
    @Override
    public void execute(Runnable task) {
        Timekeeper.Hold hold = time.hold();
        try {
            loop.execute(() -> run(task, hold));
        } catch (RejectedExecutionException shutDown) {
            // The sockets are closed by now, so all that is left for the task is to tell somebody so.
            run(task, hold);
        }
    }

    /** Runs a task on the lane after a delay. An alarm that is cancelled on the lane is certain not to run. */
    public Timekeeper.Alarm after(Duration delay, Runnable task) {
        CompletableFuture<Boolean> settled = new CompletableFuture<>();
        Timekeeper.Alarm alarm = time.after(
                delay,
                () -> execute(() -> {
                    if (settled.complete(true)) {
                        task.run();
                    }
                }));
        return () -> {
            settled.complete(false);
            alarm.cancel();
        };
    }

    /**
     * Starts work that ends on some other thread, and brings its result back to the lane, holding time meanwhile. What
     * the supplier throws fails the future.
     */
    public <T> CompletableFuture<T> follow(Supplier<CompletableFuture<T>> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        follow(work, (value, failure) -> {
            if (failure == null) {
                result.complete(value);
            } else {
                result.completeExceptionally(failure);
            }
        });
        return result;
    }

    /** As {@link #follow(Supplier)}, for the end of a chain: the result or the failure goes to a callback. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback is given the failure, and its own are logged.
    public <T> void follow(Supplier<CompletableFuture<T>> work, BiConsumer<T, @Nullable Throwable> then) {
        Timekeeper.Hold hold = time.hold();
        begin(work).whenComplete((value, failure) -> {
            execute(() -> then.accept(value, failure));
            hold.release();
        });
    }

    Timekeeper.Hold hold() {
        return time.hold();
    }

    /** Runs a task here and now under a hold, for events that Netty brings. */
    void runHeld(Runnable task) {
        run(task, time.hold());
    }

    EventLoop loop() {
        return loop;
    }

    private static <T> CompletableFuture<T> begin(Supplier<CompletableFuture<T>> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private static void run(Runnable task, Timekeeper.Hold hold) {
        try {
            task.run();
        } catch (RuntimeException e) {
            LOG.error("A connection's task failed", e);
        } finally {
            hold.release();
        }
    }
}
