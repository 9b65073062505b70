/** Puts the API, the console, the health checks and the metrics on one port. */
@NullMarked
package cpms.server.http;

import org.jspecify.annotations.NullMarked;
