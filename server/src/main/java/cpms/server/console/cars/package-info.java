/** A car that is plugged in, as people want to know it: whether it will be ready, and why it is on or waiting. */
@NullMarked
package cpms.server.console.cars;

import org.jspecify.annotations.NullMarked;
