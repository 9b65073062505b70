/**
 * Keeps what sites and chargers must not forget in PostgreSQL. {@link cpms.db.Database} is the way in, and hands
 * out the stores of the packages below. Writes are queued and share commits, and reads block.
 */
@NullMarked
package cpms.db;

import org.jspecify.annotations.NullMarked;
