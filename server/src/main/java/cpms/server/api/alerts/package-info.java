/** Alerts, as a list and by webhook. */
@NullMarked
package cpms.server.api.alerts;

import org.jspecify.annotations.NullMarked;
