/** Step 1 of a slot: how much each car deserves power now. */
@NullMarked
package cpms.core.scoring;

import org.jspecify.annotations.NullMarked;
