/** The link of each outlet, and the one thing that it lets a driver do: state the need of the car that is there. */
@NullMarked
package cpms.server.api.driver;

import org.jspecify.annotations.NullMarked;
