/** Ways to decide who charges in a slot: the product's own, and the baselines that it is compared with. */
@NullMarked
package cpms.simulator.schemes;

import org.jspecify.annotations.NullMarked;
