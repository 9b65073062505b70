/** Drivers' tags, and the links in the outlets' printed codes. */
@NullMarked
package cpms.db.drivers;

import org.jspecify.annotations.NullMarked;
