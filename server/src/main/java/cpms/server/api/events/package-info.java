/** Tells programs what happens at the sites as it happens, in server-sent events. */
@NullMarked
package cpms.server.api.events;

import org.jspecify.annotations.NullMarked;
