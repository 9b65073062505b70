/** What an operator has set for a site and its group, as the agent needs it. No secrets and no addresses. */
@NullMarked
package cpms.core.settings;

import org.jspecify.annotations.NullMarked;
