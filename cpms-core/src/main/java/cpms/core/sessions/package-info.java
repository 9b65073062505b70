/** One car's stay, what it needs, and what its meter has shown. */
@NullMarked
package cpms.core.sessions;

import org.jspecify.annotations.NullMarked;
