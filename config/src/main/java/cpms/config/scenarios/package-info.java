/** A made-up day for a study: its cars, sites, links, base load and limit, and the file that describes one. */
@NullMarked
package cpms.config.scenarios;

import org.jspecify.annotations.NullMarked;
