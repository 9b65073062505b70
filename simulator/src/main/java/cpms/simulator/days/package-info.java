/**
 * Plays a scenario's day slot by slot under a scheme, and repeats it on fresh cars until the means can be trusted.
 */
@NullMarked
package cpms.simulator.days;

import org.jspecify.annotations.NullMarked;
