/** Who belongs to a group, who talks to whom, and each member's share of the limit. */
@NullMarked
package cpms.core.group;

import org.jspecify.annotations.NullMarked;
