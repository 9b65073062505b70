/** Chargers: their state, adding and removing them, and what has passed on their sockets. */
@NullMarked
package cpms.server.api.chargers;

import org.jspecify.annotations.NullMarked;
