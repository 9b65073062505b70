/** The file that holds a backup: a ZIP of a manifest, the tables, and the checksums of both. It knows no SQL. */
@NullMarked
package cpms.db.archive;

import org.jspecify.annotations.NullMarked;
