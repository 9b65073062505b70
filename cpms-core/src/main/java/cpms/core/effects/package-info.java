/** What an agent asks the outside world to do, and what it needs back after a restart. */
@NullMarked
package cpms.core.effects;

import org.jspecify.annotations.NullMarked;
