/** The pages that find a session, and tell how it went. */
@NullMarked
package cpms.server.console.sessions;

import org.jspecify.annotations.NullMarked;
