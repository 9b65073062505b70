package cpms.server.node;

import cpms.db.sql.Failures;
import cpms.db.sql.StorageException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs a site's failures, and spaces out its restarts. Each restart makes every charger reconnect, so a site that keeps
 * failing waits twice as long each time. Only the site's thread changes it.
 */
final class Restarts {
    static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);

    private static final Logger LOG = LoggerFactory.getLogger(Restarts.class);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** A site that has run for so long is taken to be mended. */
    private static final Duration STEADY = Duration.ofSeconds(30);

    private final String site;
    private Duration nextPause = SHORTEST_PAUSE;
    private Instant steadyAt = Instant.MAX;
    private String logged = "";
    private volatile Outage outage = Outage.DATABASE_AWAY;

    Restarts(String site) {
        this.site = site;
    }

    /** What the latest failure points to. */
    Outage outage() {
        return outage;
    }

    void started(Instant now) {
        steadyAt = now.plus(STEADY);
        logged = "";
        outage = Outage.DATABASE_AWAY;
    }

    /** Takes the failure of a run or of a start, and gives the pause before the next try. */
    Duration failed(Throwable failure, Instant now) {
        Duration pause = now.isBefore(steadyAt) ? nextPause : SHORTEST_PAUSE;
        Duration doubled = pause.multipliedBy(2);
        nextPause = doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
        steadyAt = Instant.MAX;
        note(
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure,
                pause);
        return pause;
    }

    /** A start that fails as the one before it did is not logged again. */
    private void note(Throwable cause, Duration pause) {
        boolean isNews = !cause.toString().equals(logged);
        logged = cause.toString();
        if (cause instanceof ClockSteppedException) {
            LOG.warn("Site {} starts again from its database, as {}", site, cause.getMessage());
        } else if (cause instanceof StorageException) {
            outage = Failures.isDiskFull(cause) ? Outage.DISK_FULL : Outage.DATABASE_AWAY;
            if (isNews) {
                LOG.error("Site {} has stopped until its database is back: {}", site, cause.getMessage());
            }
        } else {
            outage = Outage.FAULT;
            if (isNews) {
                LOG.error(
                        "Site {} has failed, and starts again from its database in {} s",
                        site,
                        pause.toSeconds(),
                        cause);
            }
        }
    }
}
