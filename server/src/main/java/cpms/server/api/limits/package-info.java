/** The limits that an operator sets while cpms runs. */
@NullMarked
package cpms.server.api.limits;

import org.jspecify.annotations.NullMarked;
