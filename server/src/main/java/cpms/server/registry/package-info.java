/** Which chargers there are, from the settings file and from the API, and which of them a handshake comes from. */
@NullMarked
package cpms.server.registry;

import org.jspecify.annotations.NullMarked;
