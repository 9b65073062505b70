package cpms.server.peers;

import cpms.core.peers.PeerMessage;
import org.jspecify.annotations.Nullable;

/** The way to a neighbour. Its methods may be called on any thread, and none blocks. */
sealed interface Route permits LocalLink, RemoteLink {

    /** Starting twice does no harm. */
    void start();

    void send(Ends from, PeerMessage message);

    void restart();

    void stop();

    /** Why the link is down, or null while it is up. */
    @Nullable
    Problem problem();
}
