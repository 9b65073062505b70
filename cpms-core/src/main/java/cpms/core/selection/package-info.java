/** Steps 2 to 4 and 7 of a slot: ranking a site's cars, summing them into bins, and picking those that fit. */
@NullMarked
package cpms.core.selection;

import org.jspecify.annotations.NullMarked;
