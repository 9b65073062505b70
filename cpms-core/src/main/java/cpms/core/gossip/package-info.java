/** How news crosses a sparse graph: who can be reached, where each member stands, and the group's limit profile. */
@NullMarked
package cpms.core.gossip;

import org.jspecify.annotations.NullMarked;
