package cpms.server.node;

import cpms.core.effects.Fact;
import cpms.core.sessions.Session;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Those who follow what one site commits. Thread-safe. */
public final class Watchers {
    private final List<Consumer<Fact>> watchers = new CopyOnWriteArrayList<>();

    Watchers() {}

    /** It is told each fact after the commit, on a thread that the site needs. So it must not block or throw. */
    public void add(Consumer<Fact> watcher) {
        watchers.add(watcher);
    }

    public void remove(Consumer<Fact> watcher) {
        watchers.remove(watcher);
    }

    void committed(List<Fact> facts) {
        watchers.forEach(facts::forEach);
    }

    /** A session is opened by the journal, and not by a fact. */
    Session opened(Session session) {
        committed(List.of(new Fact.SessionState(session)));
        return session;
    }
}
