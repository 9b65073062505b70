/** Reads what people write, and says what is wrong with it, where, and how to mend it. */
@NullMarked
package cpms.config;

import org.jspecify.annotations.NullMarked;
