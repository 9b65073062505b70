/**
 * The HTTP API, with a package for each subject. Each resource has one class, and its JSON comes from that class's own
 * records, so that a change in the core cannot change what clients see.
 */
@NullMarked
package cpms.server.api;

import org.jspecify.annotations.NullMarked;
