/** What the sites of a group tell each other. */
@NullMarked
package cpms.core.peers;

import org.jspecify.annotations.NullMarked;
