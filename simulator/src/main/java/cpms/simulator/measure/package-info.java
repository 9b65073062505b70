/** Measures at the chargers: what each really drew, and what that adds up to against a limit. */
@NullMarked
package cpms.simulator.measure;

import org.jspecify.annotations.NullMarked;
