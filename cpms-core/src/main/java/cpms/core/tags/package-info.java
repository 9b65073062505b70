/** Who may charge, how urgently, and how much they usually need. */
@NullMarked
package cpms.core.tags;

import org.jspecify.annotations.NullMarked;
