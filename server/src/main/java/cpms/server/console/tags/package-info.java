/** The drivers' tags, and which sites ask for them. */
@NullMarked
package cpms.server.console.tags;

import org.jspecify.annotations.NullMarked;
