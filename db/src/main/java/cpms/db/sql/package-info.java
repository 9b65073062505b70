/** What every store stands on: connections, the schema, values to and from SQL, pages, and what a failure means. */
@NullMarked
package cpms.db.sql;

import org.jspecify.annotations.NullMarked;
