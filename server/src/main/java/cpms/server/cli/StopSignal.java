package cpms.server.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ctrl-C or SIGTERM. While it is open, the JVM waits for the command to wind down before it exits. */
final class StopSignal implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StopSignal.class);
    private static final Duration USUAL = Duration.ofSeconds(3);

    /** A first start on a slow machine has to finish too, since leaving earlier would strand its PostgreSQL. */
    private static final Duration GRACE = Duration.ofMinutes(3);

    private final CountDownLatch raised = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stop, "stop");
    private volatile boolean succeeded;

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRaised() {
        return raised.getCount() == 0;
    }

    void await() throws InterruptedException {
        raised.await();
    }

    /** Waits for at most the given time, and says whether the signal has come. */
    boolean await(Duration longest) throws InterruptedException {
        return raised.await(longest.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The command has done its job, so the exit status is 0 even if it was the signal that ended it. */
    void succeed() {
        succeeded = true;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void stop() {
        boolean running = closed.getCount() > 0;
        raised.countDown();
        try {
            if (running && awaitClose() && succeeded) {
                Runtime.getRuntime().halt(0);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The JVM ignores a second Ctrl-C, so a long wait must not be a silent one. */
    private boolean awaitClose() throws InterruptedException {
        if (closed.await(USUAL.toSeconds(), TimeUnit.SECONDS)) {
            return true;
        }
        LOG.warn("Still stopping, for at most {} minutes...", GRACE.toMinutes());
        boolean done = closed.await(GRACE.toSeconds(), TimeUnit.SECONDS);
        if (!done) {
            LOG.error("Gave up on a clean stop. The embedded PostgreSQL may still be running.");
        }
        return done;
    }
}
