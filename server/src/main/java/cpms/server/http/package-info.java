/**
 * The HTTP API, the health checks and the metrics. Each resource has one class, and its JSON comes from that class's
 * own records, so that a change in the core cannot change what clients see.
 */
@NullMarked
package cpms.server.http;

import org.jspecify.annotations.NullMarked;
