/** JMH benchmarks of deciding one slot. They run the core alone, on one thread, with no sockets and no database. */
@NullMarked
package cpms.benchmarks.decision;

import org.jspecify.annotations.NullMarked;
