/** The pages for logging in, for users and tokens, and for the audit trail. */
@NullMarked
package cpms.server.console.access;

import org.jspecify.annotations.NullMarked;
