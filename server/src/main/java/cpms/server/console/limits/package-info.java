/** The page on which the limit of a site or the group is seen and changed. */
@NullMarked
package cpms.server.console.limits;

import org.jspecify.annotations.NullMarked;
