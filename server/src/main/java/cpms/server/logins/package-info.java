/** How secrets are kept and checked, and how guessing them is slowed. */
@NullMarked
package cpms.server.logins;

import org.jspecify.annotations.NullMarked;
