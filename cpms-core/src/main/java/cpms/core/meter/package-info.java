/** Turns the readings of a building's meter into a limit for its chargers. */
@NullMarked
package cpms.core.meter;

import org.jspecify.annotations.NullMarked;
