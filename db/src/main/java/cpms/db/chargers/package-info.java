/** The chargers that were added, and the logs of what has passed between them and cpms. */
@NullMarked
package cpms.db.chargers;

import org.jspecify.annotations.NullMarked;
