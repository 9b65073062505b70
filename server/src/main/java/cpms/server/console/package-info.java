/**
 * The pages for operators, with a package for each section. A page only reads: its forms call the API, so every change
 * is checked and audited in one place.
 */
@NullMarked
package cpms.server.console;

import org.jspecify.annotations.NullMarked;
