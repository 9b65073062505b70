package cpms.server.tags;

import static java.util.Objects.requireNonNull;

import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tags;
import cpms.core.time.Timekeeper;
import cpms.db.chargers.ChargerStore;
import cpms.db.sql.StorageException;
import cpms.ocpp.OcppServer;
import cpms.ocpp.access.LocalList;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the local list of every connected charger in step with the tags, a few chargers at a time. Thread-safe. */
public final class LocalLists implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LocalLists.class);
    private static final int AT_ONCE = 16;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final int MOST_DOUBLINGS = 10;

    /** The list that a charger last accepted, and whether the tags are still what they were then. */
    public record Status(int version, int entries, boolean inStep) {}

    /** One connection, from when it is ready. Only the thread that has marked its charger as busy changes it. */
    private static final class Visit {
        final SiteSettings site;

        final ListCopy copy;
        volatile String done = "";
        volatile Instant notBefore = Instant.MIN;
        int failures;

        Visit(SiteSettings site, ListCopy copy) {
            this.site = site;

            this.copy = copy;
        }
    }

    private final TagBook book;
    private final ChargerStore store;
    private final Supplier<OcppServer> server;
    private final Timekeeper time;
    private final Map<String, Edition> editions = new HashMap<>();
    private final Map<String, Visit> visits = new ConcurrentHashMap<>();
    private final Set<String> busy = ConcurrentHashMap.newKeySet();
    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            AT_ONCE,
            AT_ONCE,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            new DefaultThreadFactory("local-lists", true),
            new ThreadPoolExecutor.DiscardPolicy());

    /** The server is asked for only once a charger has connected to it. */
    public LocalLists(TagBook book, ChargerStore store, Supplier<OcppServer> server, Timekeeper time) {
        this.book = book;
        this.store = store;
        this.server = server;
        this.time = time;
        threads.allowCoreThreadTimeOut(true);
    }

    public void connected(String charger, SiteSettings site) {
        visits.put(charger, new Visit(site, new ListCopy(charger, store)));
    }

    public void disconnected(String charger) {
        visits.remove(charger);
    }

    /** Begins the updates that are due. */
    public void review() {
        visits.forEach((charger, visit) -> {
            if (!visit.done.equals(edition(visit.site).digest())
                    && !time.now().isBefore(visit.notBefore)
                    && busy.add(charger)) {
                threads.execute(() -> update(charger, visit));
            }
        });
    }

    /** For those of the chargers that have ever accepted a list. Blocks. */
    public Map<String, Status> statuses(Map<String, SiteSettings> siteByCharger) {
        Map<String, Status> statuses = new HashMap<>();
        store.lists(siteByCharger.keySet()).forEach((charger, held) -> {
            String wanted = edition(requireNonNull(siteByCharger.get(charger))).digest();
            statuses.put(
                    charger,
                    new Status(held.version(), held.entries(), held.digest().equals(wanted)));
        });
        return statuses;
    }

    @Override
    public void close() {
        visits.clear();
        threads.shutdownNow();
    }

    private void update(String charger, Visit visit) {
        try {
            Edition edition = edition(visit.site);
            boolean is16 = server.get()
                    .connection(charger)
                    .filter(connection -> connection.version().equals(OcppVersion.V16.label()))
                    .isPresent();
            OcppVersion version = is16 ? OcppVersion.V16 : OcppVersion.V201;
            visit.copy.update(new LocalList(version, request -> call(charger, visit, request)), edition);
            visit.done = edition.digest();
            visit.failures = 0;
        } catch (LocalList.UnansweredException | StorageException e) {
            LOG.debug("The local list of {} will be tried again: {}", charger, e.getMessage());
            visit.done = "";
            visit.notBefore =
                    time.now().plus(FIRST_RETRY.multipliedBy(1L << Math.min(visit.failures++, MOST_DOUBLINGS)));
        } finally {
            busy.remove(charger);
        }
    }

    /** The rest of an update must not reach a later connection, whose list may be another. */
    private Reply call(String charger, Visit visit, Request request) {
        return visit.equals(visits.get(charger))
                ? server.get().call(charger, version -> request).join()
                : Reply.NOT_SENT;
    }

    private synchronized Edition edition(SiteSettings site) {
        Edition edition = editions.get(site.name());
        Tags tags = book.tags();
        if (edition == null || !edition.tags().equals(tags) || !time.now().isBefore(edition.until())) {
            edition = Edition.of(tags, site.access(), time.now());
            editions.put(site.name(), edition);
        }
        return edition;
    }
}
