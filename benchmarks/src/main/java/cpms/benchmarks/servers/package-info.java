/** The processes that are measured: cpms with its PostgreSQL, and the peer. */
@NullMarked
package cpms.benchmarks.servers;

import org.jspecify.annotations.NullMarked;
