/** The page of what is wrong and what to do about it, and of what was wrong before. */
@NullMarked
package cpms.server.console.alerts;

import org.jspecify.annotations.NullMarked;
