/** Bounds what strangers can take of a listening port. The ports for peers and the API use it too. */
@NullMarked
package cpms.ocpp.sockets;

import org.jspecify.annotations.NullMarked;
