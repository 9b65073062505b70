/** Reads drivers' tags, one at a time or from a CSV file. */
@NullMarked
package cpms.config.tags;

import org.jspecify.annotations.NullMarked;
