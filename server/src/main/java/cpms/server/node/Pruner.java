package cpms.server.node;

import cpms.config.settings.Settings;
import cpms.core.time.Timekeeper;
import cpms.db.sql.StorageException;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Deletes what has outlived its retention, on a thread of its own. A standby leaves that to the owner. */
public final class Pruner implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Pruner.class);
    private static final Duration INTERVAL = Duration.ofMinutes(1);

    /** Leaves the disk to the writer between runs. */
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Node node;
    private final Timekeeper time;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("pruner", true));

    private Pruner(Node node, Timekeeper time) {
        this.node = node;
        this.time = time;
    }

    public static Pruner start(Node node, Timekeeper time) {
        Pruner pruner = new Pruner(node, time);
        var unused = pruner.thread.scheduleWithFixedDelay(pruner::prune, 0, INTERVAL.toSeconds(), TimeUnit.SECONDS);
        return pruner;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void prune() {
        Settings.Retention retention = node.settings().retention();
        Instant now = time.now();
        try {
            while (node.isReady() && node.pruning().run(now.minus(retention.readings()), now.minus(retention.logs()))) {
                Thread.sleep(PAUSE.toMillis());
            }
        } catch (StorageException e) {
            if (!thread.isShutdown()) {
                LOG.warn("Old readings and logs are kept for now: {}", e.getMessage());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
