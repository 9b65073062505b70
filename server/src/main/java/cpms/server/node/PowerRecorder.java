package cpms.server.node;

import cpms.core.time.Slot;
import cpms.core.time.Timekeeper;
import cpms.db.sites.PowerLog;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;

/** Notes each site's power once a minute, for the charts. A minute that cannot be stored leaves a gap in them. */
final class PowerRecorder implements AutoCloseable {
    /** Away from the boundaries, at which one car has stopped and the next is yet to start. */
    private static final Duration INTO_THE_MINUTE = Duration.ofSeconds(25);

    private final Collection<SiteHost> sites;
    private final PowerLog log;
    private final Timekeeper time;
    private Timekeeper.Alarm alarm = () -> {};
    private boolean closed;

    PowerRecorder(Collection<SiteHost> sites, PowerLog log, Timekeeper time) {
        this.sites = sites;
        this.log = log;
        this.time = time;
    }

    /** Begins with the next minute. */
    synchronized void start() {
        Instant minute = Slot.containing(time.now(), PowerLog.INTERVAL).end();
        if (!closed) {
            alarm = time.at(minute.plus(INTO_THE_MINUTE), () -> record(minute));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        alarm.cancel();
    }

    private void record(Instant minute) {
        for (SiteHost site : sites) {
            var unused = site.view().thenCompose(view -> log.add(site.lease(), minute, view, time.now()));
        }
        start();
    }
}
