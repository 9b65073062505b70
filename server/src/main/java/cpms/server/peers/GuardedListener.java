package cpms.server.peers;

import cpms.core.peers.PeerMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a listener's failure from harming a link, and spares it the news of its own shutdown. */
final class GuardedListener {
    private static final Logger LOG = LoggerFactory.getLogger(GuardedListener.class);

    private final PeerLinks.Listener listener;
    private volatile boolean muted;

    GuardedListener(PeerLinks.Listener listener) {
        this.listener = listener;
    }

    void linkChanged(Ends at, boolean up) {
        tell(at, () -> listener.linkChanged(at.site(), at.neighbour(), up));
    }

    void received(Ends at, PeerMessage message) {
        tell(at, () -> listener.received(at.site(), at.neighbour(), message));
    }

    void mute() {
        muted = true;
    }

    private void tell(Ends at, Runnable call) {
        try {
            if (!muted) {
                call.run();
            }
        } catch (RuntimeException e) {
            LOG.error("{} failed to take news from {}", at.site(), at.neighbour(), e);
        }
    }
}
