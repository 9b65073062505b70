/** The page that a driver opens on a phone, and the printed codes that lead to it. */
@NullMarked
package cpms.server.console.driver;

import org.jspecify.annotations.NullMarked;
