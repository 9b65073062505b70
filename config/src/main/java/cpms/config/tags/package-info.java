/** Reads drivers' tags, one at a time or from a file. */
@NullMarked
package cpms.config.tags;

import org.jspecify.annotations.NullMarked;
