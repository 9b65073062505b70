/** Limit profiles, as CSV or JSON. */
@NullMarked
package cpms.config.profiles;

import org.jspecify.annotations.NullMarked;
