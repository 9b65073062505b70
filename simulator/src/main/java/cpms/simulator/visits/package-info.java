/** The cars that come and go, whether taken from a session log or made up. */
@NullMarked
package cpms.simulator.visits;

import org.jspecify.annotations.NullMarked;
