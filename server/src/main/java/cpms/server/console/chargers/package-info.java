/** The list of chargers, and each charger with its operations, settings and logs. */
@NullMarked
package cpms.server.console.chargers;

import org.jspecify.annotations.NullMarked;
