/** Users, their logins, API tokens and the audit trail. */
@NullMarked
package cpms.db.access;

import org.jspecify.annotations.NullMarked;
