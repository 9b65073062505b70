/** The overview, and each site with its outlets. */
@NullMarked
package cpms.server.console.sites;

import org.jspecify.annotations.NullMarked;
