package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.SiteSettings;
import cpms.ocpp.OcppServer;
import cpms.server.peers.PeerLinks;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Joins the sites to the OCPP server and the peer links, which can only be made once the sites exist. */
final class Switchboard implements Wires {
    private volatile @Nullable OcppServer ocpp;
    private volatile @Nullable PeerLinks peers;
    private volatile Set<String> members = Set.of();

    void connect(OcppServer server) {
        ocpp = server;
    }

    void connect(PeerLinks links, Set<String> localMembers) {
        peers = links;
        members = localMembers;
    }

    @Override
    public CompletableFuture<Outcome> instruct(String charger, Command command) {
        OcppServer server = ocpp;
        return server == null ? CompletableFuture.completedFuture(Outcome.REFUSED) : server.send(charger, command);
    }

    @Override
    public void tell(String site, String neighbour, PeerMessage message) {
        requireNonNull(peers).send(site, neighbour, message);
    }

    @Override
    public void down(SiteSettings site) {
        OcppServer server = ocpp;
        if (server != null) {
            site.chargers().forEach(charger -> server.disconnect(charger.id()));
        }
    }

    @Override
    public void recovered(SiteSettings site) {
        if (members.contains(site.name())) {
            requireNonNull(peers).restart(site.name());
        }
    }

    List<PeerLinks.Link> links() {
        PeerLinks links = peers;
        return links == null ? List.of() : links.links();
    }

    OcppServer ocpp() {
        return requireNonNull(ocpp);
    }

    void close() {
        OcppServer server = ocpp;
        if (server != null) {
            server.close();
        }
        PeerLinks links = peers;
        if (links != null) {
            links.close();
        }
    }
}
