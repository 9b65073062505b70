/** Users, API tokens, logging in and out, and the audit trail. */
@NullMarked
package cpms.server.api.access;

import org.jspecify.annotations.NullMarked;
