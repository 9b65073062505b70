/** The wall clock. Nothing else in the product reads it. */
@NullMarked
package cpms.server.time;

import org.jspecify.annotations.NullMarked;
