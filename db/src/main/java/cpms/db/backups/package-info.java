/** Saves every table to an archive, and brings one back. */
@NullMarked
package cpms.db.backups;

import org.jspecify.annotations.NullMarked;
