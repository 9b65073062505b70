package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.SiteSettings;
import cpms.ocpp.OcppServer;
import cpms.server.peers.PeerLinks;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Joins the sites to the OCPP server and the peer links, which can only be made once the sites exist. */
final class Switchboard implements Wires {
    private volatile @Nullable OcppServer ocpp;
    private volatile @Nullable PeerLinks peers;

    void connect(OcppServer server) {
        ocpp = server;
    }

    void connect(PeerLinks links) {
        peers = links;
    }

    /** Closes the peer links, and gives those that there were. */
    List<PeerLinks.Link> disconnectPeers() {
        PeerLinks links = peers;
        peers = null;
        if (links == null) {
            return List.of();
        }
        links.close();
        return links.links();
    }

    @Override
    public CompletableFuture<Outcome> instruct(String charger, Command command) {
        OcppServer server = ocpp;
        return server == null ? CompletableFuture.completedFuture(Outcome.REFUSED) : server.send(charger, command);
    }

    @Override
    public void tell(String site, String neighbour, PeerMessage message) {
        PeerLinks links = peers;
        if (links != null) {
            links.send(site, neighbour, message);
        }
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
        PeerLinks links = peers;
        if (links != null) {
            links.restart(site.name());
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
        disconnectPeers();
    }
}
