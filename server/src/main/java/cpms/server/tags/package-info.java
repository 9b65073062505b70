/** Keeps the stored tags at hand, and the chargers' local lists in step with them. */
@NullMarked
package cpms.server.tags;

import org.jspecify.annotations.NullMarked;
