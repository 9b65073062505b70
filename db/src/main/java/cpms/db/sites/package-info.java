/** What a site's agent stores, what it recalls at a restart, and the history that people ask for. */
@NullMarked
package cpms.db.sites;

import org.jspecify.annotations.NullMarked;
