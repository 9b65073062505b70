/** Turns the bytes of a file into text, tables, numbers and times, however they were saved or spelled. */
@NullMarked
package cpms.config.text;

import org.jspecify.annotations.NullMarked;
