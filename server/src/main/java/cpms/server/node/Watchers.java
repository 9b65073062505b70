package cpms.server.node;

import cpms.core.effects.Fact;
import cpms.core.sessions.Session;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Those who follow what one site commits. Thread-safe. */
public final class Watchers {
    private static final Logger LOG = LoggerFactory.getLogger(Watchers.class);

    private final List<Consumer<Fact>> watchers = new CopyOnWriteArrayList<>();

    Watchers() {}

    /** It is told each fact after the commit, on a thread that the site needs. So it must not block. */
    public void add(Consumer<Fact> watcher) {
        watchers.add(watcher);
    }

    public void remove(Consumer<Fact> watcher) {
        watchers.remove(watcher);
    }

    void committed(List<Fact> facts) {
        for (Consumer<Fact> watcher : watchers) {
            try {
                facts.forEach(watcher);
            } catch (RuntimeException e) {
                LOG.error("A listener to a site's changes has failed, and has missed some", e);
            }
        }
    }

    /** A session is opened by the journal, and not by a fact. */
    Session opened(Session session) {
        committed(List.of(new Fact.SessionState(session)));
        return session;
    }
}
