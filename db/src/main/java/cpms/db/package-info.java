/**
 * Keeps what sites and chargers must not forget in PostgreSQL. {@link cpms.db.Database} is the way in: writes are
 * queued and share commits, and reads block.
 */
@NullMarked
package cpms.db;

import org.jspecify.annotations.NullMarked;
