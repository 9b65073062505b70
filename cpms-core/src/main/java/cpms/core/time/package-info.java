/** Slots, stretches, and the one clock that the other modules are given. */
@NullMarked
package cpms.core.time;

import org.jspecify.annotations.NullMarked;
