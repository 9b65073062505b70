/** Runs a PostgreSQL server of our own in a data folder, durable and closed to other users. */
@NullMarked
package cpms.db.embedded;

import org.jspecify.annotations.NullMarked;
