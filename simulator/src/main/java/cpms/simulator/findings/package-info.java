/** Puts the results of replays into words, tables and charts, for an operator who must choose a supply. */
@NullMarked
package cpms.simulator.findings;

import org.jspecify.annotations.NullMarked;
