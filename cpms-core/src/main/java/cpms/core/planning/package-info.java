/** Turning a limit into turns: agree on a slot, shorten the plans that lost, lend, and extend those that won. */
@NullMarked
package cpms.core.planning;

import org.jspecify.annotations.NullMarked;
