/** The health checks and the metrics, which need no token. */
@NullMarked
package cpms.server.api.health;

import org.jspecify.annotations.NullMarked;
