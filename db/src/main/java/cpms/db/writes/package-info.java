/** Commits queued writes in order and many at a time, each fenced by its site's lease. */
@NullMarked
package cpms.db.writes;

import org.jspecify.annotations.NullMarked;
