/** What chargers report and what they are told, in words that fit every OCPP version. */
@NullMarked
package cpms.core.chargers;

import org.jspecify.annotations.NullMarked;
