package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.config.settings.Settings;
import cpms.core.agent.Event;
import cpms.core.peers.PeerMessage;
import cpms.core.time.Timekeeper;
import cpms.db.ownership.Lease;
import cpms.db.ownership.Ownership;
import cpms.server.peers.PeerLinks;
import cpms.server.tls.Keyring;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the sites that this process owns, and no others. The peer links are made anew whenever that changes: a site that
 * it stands by for is then like any member that runs elsewhere, and a process that owns none neither listens nor dials.
 */
final class Roster implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Roster.class);

    private final Settings settings;
    private final Map<String, SiteHost> sites;
    private final Switchboard switchboard;
    private final Keyring keyring;
    private final Timekeeper time;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(new DefaultThreadFactory("roster", true));

    /** The leases of the members that the present links speak for. */
    private Map<String, Lease> linked = Map.of();

    private boolean closed;

    Roster(Settings settings, Map<String, SiteHost> sites, Switchboard switchboard, Keyring keyring, Timekeeper time) {
        this.keyring = keyring;
        this.settings = settings;
        this.sites = sites;
        this.switchboard = switchboard;
        this.time = time;
    }

    /** Returns once the sites that are ours now are running. Later changes are followed on a thread of its own. */
    synchronized void follow(Ownership ownership) throws IOException {
        ownership.onChange(() -> {
            try {
                thread.execute(() -> change(ownership));
            } catch (RejectedExecutionException e) {
                LOG.debug("The node is stopping", e);
            }
        });
        Ownership.Holdings holdings = ownership.holdings();
        assign(holdings).join();
        Optional<PeerLinks> links = link(membersOf(holdings));
        if (links.isPresent()) {
            links.get().listen(settings.listen().peers());
            links.get().start();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        thread.shutdown();
    }

    private synchronized void change(Ownership ownership) {
        if (closed) {
            return;
        }
        Ownership.Holdings holdings = ownership.holdings();
        Map<String, Lease> members = membersOf(holdings);
        boolean relink = !members.equals(linked);
        if (relink) {
            unlink();
        }
        try {
            assign(holdings).join();
        } catch (CompletionException e) {
            LOG.error("A site could not start, and goes on trying: {}", e.getMessage());
        }
        if (relink) {
            link(members).ifPresent(this::startEvenIfDeaf);
        }
    }

    private CompletableFuture<Void> assign(Ownership.Holdings holdings) {
        List<CompletableFuture<Void>> changes = new ArrayList<>();
        sites.forEach((name, site) -> {
            Lease lease = holdings.leases().get(name);
            changes.add(
                    lease != null
                            ? site.runUnder(lease)
                            : site.leave(holdings.elsewhere().contains(name)));
        });
        return CompletableFuture.allOf(changes.toArray(CompletableFuture<?>[]::new));
    }

    private Map<String, Lease> membersOf(Ownership.Holdings holdings) {
        Settings.Group group = settings.group();
        Map<String, Lease> members = new HashMap<>(holdings.leases());
        members.keySet()
                .retainAll(group == null ? Set.of() : group.settings().links().members());
        return members;
    }

    private Optional<PeerLinks> link(Map<String, Lease> members) {
        linked = members;
        Settings.Group group = settings.group();
        if (group == null || members.isEmpty()) {
            return Optional.empty();
        }
        PeerLinks.Locals locals = new PeerLinks.Locals(
                members.keySet(), keyring, () -> members.values().stream().allMatch(Lease::isHeld));
        PeerLinks links = new PeerLinks(
                group.settings(), settings.rules(), group.secret(), group.urls(), locals, time, new Mail());
        switchboard.connect(links);
        return Optional.of(links);
    }

    private void unlink() {
        Mail mail = new Mail();
        switchboard.disconnectPeers().forEach(link -> mail.linkChanged(link.site(), link.neighbour(), false));
    }

    /** A port that is taken must not stop a takeover, and it is enough that one end of a link can dial. */
    private void startEvenIfDeaf(PeerLinks links) {
        try {
            links.listen(settings.listen().peers());
        } catch (IOException e) {
            LOG.error("This process can only dial its peers: {}", e.getMessage());
        }
        links.start();
    }

    private final class Mail implements PeerLinks.Listener {
        @Override
        public void linkChanged(String site, String neighbour, boolean up) {
            requireNonNull(sites.get(site)).post(new Event.LinkChanged(neighbour, up));
        }

        @Override
        public void received(String site, String neighbour, PeerMessage message) {
            requireNonNull(sites.get(site)).post(new Event.Heard(neighbour, message));
        }
    }
}
