package cpms.server.time;

import cpms.core.time.Timekeeper;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Real time, to the millisecond. Alarms run on one thread of its own. */
public final class WallTime implements Timekeeper, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WallTime.class);

    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, new DefaultThreadFactory("alarms", true));

    private final InstantSource wall;
    private final Instant origin;

    public WallTime() {
        this(InstantSource.system());
    }

    public WallTime(InstantSource wall) {
        this.wall = wall;
        origin = steadyOrigin();
        timer.setRemoveOnCancelPolicy(true);
        timer.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    /** For leases, which go by real time even in a sped-up run, and must not follow a clock that is set back. */
    public static long monotonicNanos() {
        return System.nanoTime();
    }

    /** For logins, which last as long in a sped-up run as in any other. */
    public static InstantSource realClock() {
        return InstantSource.tick(InstantSource.system(), Duration.ofMillis(1));
    }

    @Override
    public Instant now() {
        return wall.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    @Override
    public Duration stepped() {
        return Duration.between(origin, steadyOrigin());
    }

    @Override
    public Alarm at(Instant when, Runnable task) {
        // One more millisecond, so that a task never sees a time before its own.
        long delayMs = Duration.between(now(), when).toMillis() + 1;
        Future<?> alarm = timer.schedule(() -> ring(task), delayMs, TimeUnit.MILLISECONDS);
        return () -> alarm.cancel(false);
    }

    /** Real time waits for nothing. */
    @Override
    public Hold hold() {
        return () -> {};
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** The wall time at which the monotonic clock stood at 0. A pause between the two readings must not pass for a step. */
    private Instant steadyOrigin() {
        while (true) {
            long before = System.nanoTime();
            Instant now = wall.instant();
            if (System.nanoTime() - before < TimeUnit.MILLISECONDS.toNanos(100)) {
                return now.minusNanos(before);
            }
        }
    }

    private static void ring(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            LOG.error("A timed task failed", e);
        }
    }
}
