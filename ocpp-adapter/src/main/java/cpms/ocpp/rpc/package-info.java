/** OCPP-J over WebSockets, the same for both versions and both ends: frames, sessions, a client and a server. */
@NullMarked
package cpms.ocpp.rpc;

import org.jspecify.annotations.NullMarked;
