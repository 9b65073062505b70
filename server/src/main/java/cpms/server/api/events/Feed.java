package cpms.server.api.events;

import cpms.core.effects.Fact;
import cpms.server.node.SiteHost;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;

/**
 * Follows one site for all who listen to it, and ends with the last of them. It lives on the API's event loop, so the
 * site only ever hands work over. Its timer is a real one, which sped-up time does not wait for.
 */
final class Feed {
    private static final long LOOK_INTERVAL_MILLIS = 500;

    private final SiteHost site;
    private final Context loop;
    private final Changes changes;
    private final Consumer<Fact> watcher;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();

    Feed(SiteHost site, Context loop, Listener first) {
        this.site = site;
        this.loop = loop;
        changes = new Changes(site.settings().name(), site.settings().zone(), this::send);
        watcher = fact -> onLoop(() -> changes.committed(fact));
        listeners.add(first);
        site.watchers().add(watcher);
        look();
    }

    Feed join(Listener listener) {
        listeners.add(listener);
        changes.state().ifPresent(state -> listener.send(state.toWire()));
        return this;
    }

    /** Says whether that has ended the feed. */
    boolean leave(Listener listener) {
        listeners.remove(listener);
        if (listeners.isEmpty()) {
            site.watchers().remove(watcher);
        }
        return listeners.isEmpty();
    }

    /** The next look waits for this one, so looks do not pile up behind a slow database. */
    private void look() {
        if (listeners.isEmpty()) {
            return;
        }
        var unused = site.committedView(view -> onLoop(() -> changes.seen(view)))
                .whenComplete((seen, failure) -> onLoop(() -> {
                    if (failure != null) {
                        changes.unavailable(site.isStandby());
                    }
                    loop.owner().setTimer(LOOK_INTERVAL_MILLIS, timer -> look());
                }));
    }

    private void send(News news) {
        Buffer wire = news.toWire();
        listeners.forEach(listener -> listener.send(wire));
    }

    private void onLoop(Runnable work) {
        try {
            loop.runOnContext(nothing -> work.run());
        } catch (RejectedExecutionException stopped) {
            // The API stops before the sites do, and that is no failure of theirs.
            site.watchers().remove(watcher);
        }
    }
}
