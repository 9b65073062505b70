/** Drivers' tags. */
@NullMarked
package cpms.server.api.tags;

import org.jspecify.annotations.NullMarked;
