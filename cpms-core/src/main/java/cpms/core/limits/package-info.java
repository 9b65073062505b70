/** Limits that vary in time. */
@NullMarked
package cpms.core.limits;

import org.jspecify.annotations.NullMarked;
