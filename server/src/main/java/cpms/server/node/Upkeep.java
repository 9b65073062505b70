package cpms.server.node;

import cpms.db.sql.StorageException;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does the node's chores that wait for the database, once a second of real time, on a thread of their own. */
final class Upkeep implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("upkeep", true));

    void repeat(Runnable chore) {
        var unused = thread.scheduleWithFixedDelay(() -> attempt(chore), 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private static void attempt(Runnable chore) {
        try {
            chore.run();
        } catch (StorageException e) {
            LOG.debug("A chore waits for the database", e);
        } catch (RuntimeException e) {
            LOG.error("A chore has failed, and will be tried again", e);
        }
    }
}
