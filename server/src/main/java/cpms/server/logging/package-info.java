/** The process's log on stderr, as text or as JSON. */
@NullMarked
package cpms.server.logging;

import org.jspecify.annotations.NullMarked;
