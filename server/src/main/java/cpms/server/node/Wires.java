package cpms.server.node;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.SiteSettings;
import java.util.concurrent.CompletableFuture;

/** How a site's effects reach chargers and peers. No method blocks. */
interface Wires {

    CompletableFuture<Outcome> instruct(String charger, Command command);

    void tell(String site, String neighbour, PeerMessage message);

    /** The site can store nothing. Chargers that are cut off queue their messages and follow their plans. */
    void down(SiteSettings site);

    /** The site has a new agent, which knows nothing of its links yet. */
    void recovered(SiteSettings site);
}
