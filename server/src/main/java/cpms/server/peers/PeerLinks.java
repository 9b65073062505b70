package cpms.server.peers;

import cpms.core.peers.PeerMessage;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.time.Timekeeper;
import cpms.server.tls.Keyring;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The links from the sites of this process to their neighbours. Relaying beyond a neighbour is the agents' job.
 * Thread-safe.
 */
public final class PeerLinks implements AutoCloseable {

    /** Called in order for each link, on any thread. It must not block. Links begin down, and only changes are told. */
    public interface Listener {
        void linkChanged(String site, String neighbour, boolean up);

        void received(String site, String neighbour, PeerMessage message);
    }

    /**
     * A link as one of its ends sees it.
     *
     * @param problem why it is down, in words for an operator
     */
    public record Link(
            String site,
            String neighbour,
            boolean up,
            @Nullable String problem) {}

    /**
     * The sites that this process speaks for.
     *
     * @param maySend asked before each message goes out on a socket, and a no ends the connection
     */
    public record Locals(Set<String> sites, Keyring keyring, BooleanSupplier maySend) {}

    private final Map<Ends, Route> routes = new LinkedHashMap<>();
    private final GuardedListener listener;
    private final @Nullable Network network;

    /**
     * Prepares the links, all down.
     *
     * @param secret may be empty if no neighbour runs elsewhere
     * @param urls where each member may be listening, to be tried in turn; a neighbour with none is not dialled, but may dial
     */
    public PeerLinks(
            GroupSettings group,
            Rules rules,
            String secret,
            Map<String, List<URI>> urls,
            Locals locals,
            Timekeeper time,
            Listener listener) {
        this.listener = new GuardedListener(listener);
        Terms terms = new Terms(group.fingerprint(rules), rules.settle().dividedBy(3), time);
        Map<Ends, RemoteLink> remote = new HashMap<>();
        Network sockets = null;
        for (String site : new TreeSet<>(locals.sites())) {
            for (String neighbour : group.links().neighbours(site)) {
                Ends ends = new Ends(site, neighbour);
                if (locals.sites().contains(neighbour)) {
                    Route back = routes.get(ends.reversed());
                    routes.put(ends, back != null ? back : new LocalLink(ends, time, this.listener));
                } else {
                    if (sockets == null) {
                        sockets = new Network(new Secret(secret), time, remote::get, locals);
                    }
                    RemoteLink link = new RemoteLink(
                            ends, urls.getOrDefault(neighbour, List.of()), terms, sockets, this.listener);
                    remote.put(ends, link);
                    routes.put(ends, link);
                }
            }
        }
        network = sockets;
    }

    /** Takes the address only if some neighbour runs elsewhere. */
    public void listen(InetSocketAddress address) throws IOException {
        if (network != null) {
            network.listen(address);
        }
    }

    /** Brings the links within this process up, on the calling thread, and begins to dial the others. */
    public void start() {
        routes.values().forEach(Route::start);
    }

    /** Sends in order and never blocks. The message is dropped when the link is down, or there is none. */
    public void send(String site, String neighbour, PeerMessage message) {
        Ends ends = new Ends(site, neighbour);
        Route route = routes.get(ends);
        if (route != null) {
            route.send(ends, message);
        }
    }

    /**
     * For when a site's agent has been replaced: each of its links that is up goes down and comes up again at both
     * ends, so that both say everything anew.
     */
    public void restart(String site) {
        routes.forEach((ends, route) -> {
            if (ends.site().equals(site)) {
                route.restart();
            }
        });
    }

    /** Every link of every local site, in name order. */
    public List<Link> links() {
        return routes.entrySet().stream()
                .map(route -> route.getKey().link(route.getValue().problem()))
                .toList();
    }

    /** Ends all links. The listener is not told, since its owner is stopping too. */
    @Override
    public void close() {
        listener.mute();
        routes.values().forEach(Route::stop);
        if (network != null) {
            network.close();
        }
    }
}
