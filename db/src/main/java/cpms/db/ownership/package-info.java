/** Which process runs which site: the locks, and the leases that they give. */
@NullMarked
package cpms.db.ownership;

import org.jspecify.annotations.NullMarked;
