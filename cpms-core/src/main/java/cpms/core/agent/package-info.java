/** The site agent: events and the time go in, effects come out. */
@NullMarked
package cpms.core.agent;

import org.jspecify.annotations.NullMarked;
