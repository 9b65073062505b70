/** Notices what an operator should look at, and opens and closes alerts for it. */
@NullMarked
package cpms.core.alerts;

import org.jspecify.annotations.NullMarked;
