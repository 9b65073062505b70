/** Who is calling, and what they may do. */
@NullMarked
package cpms.server.access;

import org.jspecify.annotations.NullMarked;
