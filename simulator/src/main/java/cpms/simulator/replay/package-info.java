/** Schedules a whole session log in memory, and finds the most that any scheduler could have delivered. */
@NullMarked
package cpms.simulator.replay;

import org.jspecify.annotations.NullMarked;
