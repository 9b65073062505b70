/** The sites and their group, as they are now. */
@NullMarked
package cpms.server.api.sites;

import org.jspecify.annotations.NullMarked;
