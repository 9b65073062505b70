/** The group as a picture and a table: its members, their links, and who lends to whom. */
@NullMarked
package cpms.server.console.group;

import org.jspecify.annotations.NullMarked;
