/**
 * Carries messages between neighbouring sites: by a call within one process, and over an authenticated WebSocket
 * between two. The protocol is described in {@code docs/peers.md}.
 */
@NullMarked
package cpms.server.peers;

import org.jspecify.annotations.NullMarked;
