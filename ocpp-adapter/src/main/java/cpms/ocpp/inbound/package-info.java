/** The path of a charger's call from its payload to a handler, and what the handlers of both versions share. */
@NullMarked
package cpms.ocpp.inbound;

import org.jspecify.annotations.NullMarked;
